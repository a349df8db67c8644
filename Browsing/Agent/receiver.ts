// What only a receiver page is asked.
import { isVisible } from './elements';
import { allMedia } from './media';
import { allRoots } from './search';

const SDK = /\/cast_receiver(_framework)?\.js\b/;

export function receiverStart() {
  const { framework, receiver } = (window as { cast?: { framework?: object; receiver?: object } }).cast ?? {};
  return {
    isLoaded: document.readyState === 'complete',
    sdkUrl: [...document.scripts].find(({ src }) => SDK.test(src))?.src ?? null,
    hasSdk: Boolean(framework ?? receiver),
  };
}

/** The SDK fetches its players only when it first needs them. */
export const unfetchedScripts = (): string[] =>
  [...document.scripts].filter(({ src, noModule }) => src.startsWith('http') && !noModule && performance.getEntriesByName(src).length === 0).map(({ src }) => src);

/** The browser's own subtitles that are on show, and then the words that the page draws, among which its own would be. */
export function wordsOnScreen(): string[] {
  const cues = shownTracks().flatMap((track) => [...(track.activeCues ?? [])].map((cue) => (cue as VTTCue).text));
  const drawn = allRoots().flatMap((root) => [...root.querySelectorAll('*')])
    .filter((each) => isVisible(each) && [...each.childNodes].some((node) => node instanceof Text && node.data.trim()))
    .map((each) => each.textContent.trim());
  return [...cues, ...drawn];
}

/** Whether a subtitle file has arrived, for the browser to show or for the page itself. */
export const hasSubtitles = (url: string): boolean[] => [
  shownTracks().some((track) => track.cues?.length)
    || (performance.getEntriesByName(url) as PerformanceResourceTiming[]).some(({ responseStatus, initiatorType }) => responseStatus === 200 && initiatorType !== 'track'),
];

const shownTracks = () => allMedia().flatMap((element) => [...element.textTracks]).filter(({ mode }) => mode === 'showing');
