export interface Listing {
  id: string;
  title: string;
  description: string;
  artwork: string | null;
  /** In seconds, without ads. Null if live. */
  duration: number | null;
  live: boolean;
}

export interface Programme extends Listing {
  /** The MP4 that the page plays. */
  pageStream: Stream;
  /** The first stream listed, which may be HLS or DASH. */
  tvStream: Stream;
  subtitles: (Language & { url: string })[];
  audio: Language[];
  adBreaks: AdBreak[];
}

export const contentTypes = { mp4: 'video/mp4', hls: 'application/x-mpegurl', dash: 'application/dash+xml' };

export interface Stream {
  format: keyof typeof contentTypes;
  url: string;
  /** For HLS: `fmp4` or `ts`. */
  segments: string | null;
}

export interface Language {
  language: string;
  label: string;
}

export interface AdBreak {
  id: string;
  title: string;
  /** Seconds into the programme, or -1 for after it. */
  position: number;
  duration: number;
  skippableAfter: number | null;
  /** Null if the ad is embedded in the programme's stream. */
  url: string | null;
}
