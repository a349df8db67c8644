import type { Language } from '../api/programme';

export type PlaybackState = 'ready' | 'loading' | 'playing' | 'paused' | 'buffering' | 'finished' | 'stopped' | 'error';

/** What the viewer chose, which follows them to the TV and back. */
export interface Preferences {
  /** A language, or empty for none. */
  subtitles: string;
  subtitleScale: number;
  /** A language, or empty for the stream's default. */
  audio: string;
  speed: number;
}

export const defaultPreferences: Preferences = { subtitles: '', subtitleScale: 1, audio: '', speed: 1 };

/** All that another screen needs to carry on. */
export interface Bookmark extends Preferences {
  position: number;
  playing: boolean;
}

export interface PlaybackView extends Bookmark {
  state: PlaybackState;
  /** Whether there is media that takes commands. */
  active: boolean;
  live: boolean;
  /** From the start to the duration, or a live stream's window. Null if unknown. */
  range: { start: number; end: number } | null;
  canSeek: boolean;
  ad: { skippable: boolean } | null;
  subtitleChoices: Language[];
  audioChoices: Language[];
}

/** Settles once the command has taken effect or failed. It never rejects. */
export type Done = Promise<unknown> | void;

/** The page's video and the TV look alike to the controls. */
export interface Playback {
  view(): PlaybackView;
  play(): Done;
  pause(): Done;
  seek(position: number): Done;
  skipAd(): Done;
  setSubtitles(language: string): Done;
  setSubtitleScale(scale: number): Done;
  setAudio(language: string): Done;
  setSpeed(speed: number): Done;
}

export interface Sound {
  volume(): { level: number; muted: boolean; fixed: boolean };
  setVolume(level: number): Done;
  setMuted(muted: boolean): Done;
}
