// A device's state, as DeviceState.cs is spelled in JSON. A trace leaves out what is null.
import { timecode } from './dom';

export interface QueueItem {
  itemId: number;
  title?: string | null;
}

/** Times are in seconds. */
export interface State {
  isOn: boolean;
  isReachable: boolean;
  app?: { appId: string; displayName: string; sessionId: string } | null;
  senders: string[];
  volume: { level: number; muted: boolean };
  streamVolume: { level: number; muted: boolean };
  playerState: 'IDLE' | 'BUFFERING' | 'PLAYING' | 'PAUSED';
  idleReason?: string | null;
  isLoading: boolean;
  title?: string | null;
  url?: string | null;
  mediaJson?: string | null;
  position: number;
  duration?: number | null;
  playbackRate: number;
  isLive: boolean;
  liveRange?: { start: number; end: number } | null;
  tracks: { type: string; name?: string | null; language?: string | null; url?: string | null; isActive: boolean }[];
  queue: QueueItem[];
  currentItem?: QueueItem | null;
  preloadedItem?: QueueItem | null;
  adBreak?: { clipId: string; title?: string | null; position: number; duration: number; canSkip: boolean } | null;
  lastLoadFailure?: string | null;
}

/** Such as `Playing` or `Idle (finished)`. */
export function activity(state: State): string {
  if (!state.isOn) return 'Switched off';
  if (state.isLoading) return 'Loading';
  if (!state.app) return 'Ready to cast';
  if (state.playerState === 'IDLE' && state.idleReason) return `Idle (${state.idleReason.toLowerCase()})`;
  return state.playerState.charAt(0) + state.playerState.slice(1).toLowerCase();
}

/** Such as `00:48 / 02:00 · Volume 40% · English`. */
export function particulars(state: State): string {
  const { position, duration, volume, streamVolume, playbackRate, tracks } = state;
  return [
    state.playerState !== 'IDLE' && timecode(position) + (duration ? ` / ${timecode(duration)}` : ''),
    `Volume ${Math.round(volume.level * 100)}%`,
    streamVolume.level !== 1 && `Stream volume ${Math.round(streamVolume.level * 100)}%`,
    (volume.muted || streamVolume.muted) && 'Muted',
    playbackRate !== 1 && `${playbackRate}×`,
    ...tracks.filter((track) => track.isActive).map((track) => track.name ?? track.language),
  ].filter(Boolean).join(' · ');
}
