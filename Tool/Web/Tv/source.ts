// Works out which file, and which moment of it, is on the screen. Senders wrote this JSON, so nothing in it is certain.
import type { State } from '../../../Web/state';

interface Clip {
  id?: string;
  contentUrl?: string;
  contentId?: string;
  duration?: number;
}

interface Break {
  position: number;
  duration?: number;
  breakClipIds?: string[];
  isEmbedded?: boolean;
  expanded?: boolean;
}

export interface Source {
  url: string;
  time: number;
}

const listOf = <Item>(value: Item[] | undefined): Item[] => (Array.isArray(value) ? value.filter(Boolean) : []);

export const isWebUrl = (url: unknown): url is string => typeof url === 'string' && /^https?:\/\//i.test(url);

export function sourceOf(state: State): Source | undefined {
  if (state.playerState === 'IDLE') return undefined;

  const media = JSON.parse(state.mediaJson ?? '{}') as { breaks?: Break[]; breakClips?: Clip[] };
  const clips = listOf(media.breakClips);
  const ad = state.adBreak;
  const adClip = clips.find((clip) => clip.id === ad?.clipId);
  const adUrl = adClip?.contentUrl ?? adClip?.contentId;
  if (ad && isWebUrl(adUrl)) return { url: adUrl, time: ad.position };
  if (!isWebUrl(state.url)) return undefined;

  // Embedded ads are in the file, but not in the position that the device reports.
  const lengthOf = (slot: Break) =>
    slot.duration ?? clips.filter((clip) => listOf(slot.breakClipIds).includes(clip.id ?? '')).reduce((sum, clip) => sum + (clip.duration ?? 0), 0);
  const isBehind = (slot: Break) => slot.position >= 0 && (ad ? slot.position < state.position - 0.5 : slot.position <= state.position);
  const embedded = listOf(media.breaks).filter((slot) => slot.isEmbedded && !slot.expanded && isBehind(slot));
  return { url: state.url, time: embedded.reduce((time, slot) => time + lengthOf(slot), state.position + (ad?.position ?? 0)) };
}
