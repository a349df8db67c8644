// The page's own video and audio elements.
import { findAll } from './search';

const played = new Set<HTMLMediaElement>();

/** Remembers elements as they start, because one that is outside the document can still be heard. */
export function trackMedia(): void {
  HTMLMediaElement.prototype.play = new Proxy(HTMLMediaElement.prototype.play, {
    apply(play, element: HTMLMediaElement, rest: []) {
      played.add(element);
      return Reflect.apply(play, element, rest);
    },
  });
}

export function readMedia() {
  const inDocument = findAll('video, audio') as HTMLMediaElement[];
  const elements = new Set([...inDocument, ...[...played].filter((element) => !native(element, 'paused'))]);
  return [...elements].map((element) => {
    const { width, height } = element.getBoundingClientRect();
    const duration = native(element, 'duration');
    return {
      source: native(element, 'currentSrc'),
      paused: native(element, 'paused'),
      ended: native(element, 'ended'),
      muted: native(element, 'muted') || native(element, 'volume') === 0,
      position: native(element, 'currentTime'),
      duration: Number.isFinite(duration) ? duration : null,
      readyState: native(element, 'readyState'),
      area: width * height,
      subtitles: [...element.textTracks].filter((track) => track.mode === 'showing').map((track) => track.label || track.language),
    };
  });
}

// While casting, some players make these properties describe the TV. We want the element itself.
const native = <Name extends keyof HTMLMediaElement>(element: HTMLMediaElement, name: Name): HTMLMediaElement[Name] =>
  Reflect.get(HTMLMediaElement.prototype, name, element);
