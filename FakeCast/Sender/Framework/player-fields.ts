// The values that a refresh writes to a RemotePlayer. Pages hear the changes in the order of the keys.
import type { Volume } from '../Base/receivers';
import type { Session } from '../Base/session';
import type { BreakStatus } from '../Media/ads';
import type { MediaInfo } from '../Media/content';
import { MediaCommand, PlayerState } from '../Media/enums';
import type { Media } from '../Media/media';
import type { CastSession } from './cast-session';
import type { RemotePlayer } from './remote-player';

export type Fields = Partial<RemotePlayer>;

const NO_BREAK: Fields = {
  isPlayingBreak: false,
  numberBreakClips: 0,
  currentBreakClipNumber: 0,
  currentBreakTime: undefined,
  currentBreakClipTime: undefined,
  breakId: undefined,
  breakClipId: undefined,
  whenSkippable: undefined,
};

// Observed: `isPaused` is not among them, and keeps its last value.
export const NO_MEDIA: Fields = {
  isMediaLoaded: false,
  canPause: false,
  canSeek: false,
  currentTime: 0,
  duration: 0,
  ...NO_BREAK,
  mediaInfo: null,
  title: '',
  imageUrl: null,
};

export function appFields(session: Session | null): Fields {
  const displayName = session?.displayName || '';
  const statusText = session?.statusText || '';
  return { displayName, displayStatus: statusText === displayName ? '' : statusText };
}

export function volumeFields({ muted, level, controlType }: Volume): Fields {
  return {
    ...(muted != null && { isMuted: muted }),
    ...(level != null && { volumeLevel: level }),
    canControlVolume: controlType !== 'fixed',
  };
}

export function playbackFields(media: Media): Fields {
  return {
    ...breakFields(media),
    isMediaLoaded: media.playerState !== PlayerState.IDLE,
    isPaused: media.playerState === PlayerState.PAUSED,
    canPause: media.supportedMediaCommands.includes(MediaCommand.PAUSE),
  };
}

export function contentFields(mediaInfo: MediaInfo | null): Fields {
  if (!mediaInfo) return NO_MEDIA;
  const title = mediaInfo.metadata?.title || '';
  const image = mediaInfo.metadata?.images?.[0];
  return {
    duration: mediaInfo.duration || 0,
    ...(title && { displayStatus: title }),
    mediaInfo,
    title,
    imageUrl: image ? image.url : null,
  };
}

export function positionFields(media: Media): Fields {
  const seekable = media.supportedMediaCommands.includes(MediaCommand.SEEK) && Boolean(media.media?.duration);
  return { canSeek: seekable && !isInUnskippableBreak(media), currentTime: media.getEstimatedTime() };
}

export function connectionFields(session: CastSession | null): Fields {
  const media = session?.getMediaSession();
  return {
    isConnected: session !== null,
    statusText: session?.getApplicationStatus() || '',
    playerState: media?.playerState || PlayerState.IDLE,
    queueData: media?.queueData,
    videoInfo: media?.videoInfo,
    liveSeekableRange: media?.getEstimatedLiveSeekableRange(),
  };
}

function runningBreak({ breakStatus }: Media): BreakStatus | undefined {
  return breakStatus?.breakClipId !== undefined && breakStatus.currentBreakClipTime !== undefined ? breakStatus : undefined;
}

function isInUnskippableBreak(media: Media): boolean {
  const status = runningBreak(media);
  if (!status) return false;
  const whenSkippable = status.whenSkippable ?? -1;
  return whenSkippable < 0 || (status.currentBreakClipTime ?? 0) < whenSkippable;
}

function breakFields(media: Media): Fields {
  const status = runningBreak(media);
  if (!status) return NO_BREAK;
  const clipIds = media.media?.breaks?.find(({ id }) => id === status.breakId)?.breakClipIds ?? [];
  const clip = media.media?.breakClips?.find(({ id }) => id === status.breakClipId);
  return {
    isPlayingBreak: true,
    numberBreakClips: clipIds.length,
    currentBreakClipNumber: clip ? Math.max(0, clipIds.indexOf(clip.id)) : 0,
    currentBreakTime: media.getEstimatedBreakTime(),
    currentBreakClipTime: media.getEstimatedBreakClipTime(),
    breakId: status.breakId,
    breakClipId: status.breakClipId,
    whenSkippable: status.whenSkippable,
  };
}
