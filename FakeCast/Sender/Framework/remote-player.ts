import type { LiveSeekableRange, MediaInfo, QueueData, VideoInformation } from '../Media/content';

/** Plain data for a page to bind to. Its controller writes it. */
export class RemotePlayer {
  controller: object | null = null;
  isConnected = false;
  displayName = '';
  displayStatus = '';
  statusText = '';
  savedPlayerState: Pick<RemotePlayer, 'mediaInfo' | 'currentTime' | 'isPaused'> | null = null;

  volumeLevel = 1;
  isMuted = false;
  canControlVolume = true;

  isMediaLoaded = false;
  mediaInfo: MediaInfo | null = null;
  title = '';
  imageUrl: string | null = null;
  duration = 0;
  currentTime = 0;
  playerState: string | null = null;
  isPaused = false;
  canPause = false;
  canSeek = false;
  queueData?: QueueData;
  videoInfo?: VideoInformation;
  liveSeekableRange?: LiveSeekableRange;

  isPlayingBreak = false;
  numberBreakClips = 0;
  currentBreakClipNumber = 0;
  currentBreakTime?: number;
  currentBreakClipTime?: number;
  breakId?: string;
  breakClipId?: string;
  whenSkippable?: number;
}
