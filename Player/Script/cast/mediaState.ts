import type { PlaybackState, PlaybackView } from '../playback/playback';

type Media = chrome.cast.media.Media;

const states = { PLAYING: 'playing', PAUSED: 'paused', BUFFERING: 'buffering', LOADING: 'loading' } as const;

const finishedLoads = new WeakMap<Media, string>();

/** Chrome repeats every field that a status leaves out, so word of a load goes on coming after that load has played. */
export function isLoading(media: Media): boolean {
  const load = JSON.stringify([media.loadingItemId, media.extendedStatus]);
  if (media.playerState !== 'IDLE') finishedLoads.set(media, load);
  if (load === finishedLoads.get(media) || (media.idleReason === 'ERROR' && !media.loadingItemId)) return false;
  return Boolean(media.loadingItemId) || media.extendedStatus?.playerState === 'LOADING';
}

export function stateOf(media: Media): PlaybackState {
  // A receiver also says IDLE, even FINISHED, on its way to the next item.
  if (isLoading(media)) return 'loading';
  if (media.playerState !== 'IDLE') return states[media.playerState];
  if (media.idleReason === 'FINISHED') return 'finished';
  return media.idleReason === 'ERROR' ? 'error' : 'stopped';
}

export function isActive(state: PlaybackState): boolean {
  return state === 'playing' || state === 'paused' || state === 'buffering';
}

export function positionOf(media: Media): number {
  const inPostRoll = media.currentTime < 0;
  return inPostRoll ? (media.media?.duration ?? 0) : media.getEstimatedTime();
}

export function adOf({ breakStatus }: Media): PlaybackView['ad'] {
  // Outside a break, media with ads reports an empty status.
  if (!breakStatus?.breakClipId) return null;

  // The reported time, not an estimate: the TV says when skipping opens, and refuses it before.
  const { whenSkippable = -1, currentBreakClipTime = 0 } = breakStatus;
  return { skippable: whenSkippable >= 0 && currentBreakClipTime >= whenSkippable };
}
