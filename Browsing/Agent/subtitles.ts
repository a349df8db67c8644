// What subtitles say: those that a page's video has, and those that are on the screen.
import { realPause } from './clock';
import { downloads } from './downloads';
import { isVisible } from './elements';
import { liesIn } from './geometry';
import { allMedia, subtitlesOf } from './media';
import { ancestry, findAll } from './search';
import { ABOUT_SUBTITLES } from './tracks';

const MOST_TRACKS = 40;
const MOST_CUES = 3000;
const PATIENCE = 5000;

const textOf = (cue: TextTrackCue) => (cue instanceof VTTCue ? (cue.getCueAsHTML().textContent ?? '') : '');
const shownTracks = () => allMedia().flatMap(subtitlesOf).filter(({ mode }) => mode === 'showing');

/** The cues that the browser draws just now. */
export const shownCues = (): string[] => shownTracks().flatMap((track) => [...(track.activeCues ?? [])].map(textOf));

const withWords = () => findAll('*').filter((each) => isVisible(each) && [...each.childNodes].some((node) => node instanceof Text && node.data.trim()));

/** Those, and then the words that the page draws, among which its own subtitles would be. */
export const wordsOnScreen = (): string[] => [...shownCues(), ...withWords().map((each) => each.textContent.trim())];

/** What may show that a page draws subtitles itself: a file of them, a track that it reads, or words on the picture. */
export function signsOfSubtitles(): string[] {
  const pictures = allMedia().map((element) => element.getBoundingClientRect());
  const isCue = (each: Element) => pictures.some((box) => liesIn(each.getBoundingClientRect(), box, 0))
    && !ancestry(each).some((holder) => holder.matches('button, [role^="menu"], [role="tooltip"], [role="button"]'))
    && /\p{L}{2}.* \p{L}/u.test(each.textContent) && !ABOUT_SUBTITLES.test(each.textContent);
  return [
    ...[...downloads().latest.keys()].filter((url) => /\.(vtt|srt|ttml|dfxp|ass)\b/i.test(url)),
    ...allMedia().flatMap(subtitlesOf).filter(({ mode }) => mode === 'hidden').map(({ label, language }) => `${label} ${language}`),
    ...withWords().filter(isCue).map((each) => each.textContent),
  ];
}

/** Whether a subtitle file has arrived, for the browser to show or for the page itself. */
export function hasSubtitles(url: string): boolean[] {
  const fetched = downloads().latest.get(url);
  return [shownTracks().some((track) => track.cues?.length) || (fetched?.responseStatus === 200 && fetched.initiatorType !== 'track')];
}

/** Each subtitle track with its cues, as far as those can be had without the page noticing. */
export function subtitleTexts() {
  const tracks = allMedia().flatMap((element) => subtitlesOf(element).map((track) => ({ element, track })));
  return Promise.all(tracks.slice(0, MOST_TRACKS).map(async ({ element, track }) => ({
    track: { label: track.label, language: track.language },
    cues: [...((track.cues?.length ? track.cues : await fetchCues(element, track)) ?? [])]
      .slice(0, MOST_CUES)
      .map((cue) => ({ start: cue.startTime, end: Math.min(cue.endTime, Number.MAX_SAFE_INTEGER), text: textOf(cue) })),
  })));
}

// A track is fetched only when it is switched on, and the page would pass that on to the TV. So a copy is switched on.
async function fetchCues(element: HTMLMediaElement, track: TextTrack): Promise<TextTrackCueList | null> {
  const src = [...element.querySelectorAll('track')].find((each) => each.track === track)?.src;
  if (!src) return null;
  const holder = Object.assign(document.createElement('video'), { crossOrigin: element.crossOrigin });
  const copy = holder.appendChild(Object.assign(document.createElement('track'), { src }));
  copy.track.mode = 'hidden';
  await Promise.race([new Promise((done) => Object.assign(copy, { onload: done, onerror: done })), realPause(PATIENCE)]);
  return copy.track.cues;
}
