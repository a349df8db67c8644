import type { Clip } from './clips';

/** Times are in seconds. */
export interface View {
  title: string;
  /** Undefined for what another sender has loaded. */
  clip: Clip | undefined;
  state: 'IDLE' | 'BUFFERING' | 'PLAYING' | 'PAUSED';
  position: number;
  duration: number;
  canSeek: boolean;
  volume: number;
  isMuted: boolean;
}

/** The page's video and the TV are driven alike, so the controls need not know which one plays. */
export interface Playback {
  view(): View;
  load(clips: [Clip, ...Clip[]], position: number, isPlaying: boolean): void;
  play(): void;
  pause(): void;
  seek(position: number): void;
  setVolume(level: number): void;
  setMuted(isMuted: boolean): void;
}

export const isPlaying = ({ state }: View): boolean => state === 'PLAYING' || state === 'BUFFERING';
