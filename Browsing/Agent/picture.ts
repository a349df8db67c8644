// Ways to show a video so that a screenshot says something about it.
import { centreOf, topElementAt } from './geometry';
import { allMedia, idOf, screenOf } from './media';
import { allRoots, ancestry } from './search';
import { selectorOf } from './selectors';

/** `alone` hides all but the video, and `outline` paints it white as well. The others paint it under whatever covers it. */
type View = 'alone' | 'outline' | 'white' | 'black';

const HIDE_ALL = `
  *, ::before, ::after, ::backdrop {
    visibility: hidden !important; background: none !important; color-scheme: normal !important;
    border-color: transparent !important; outline: none !important; box-shadow: none !important;
    transition: none !important;
  }
  ::cue { visibility: hidden !important; }
  ::-webkit-media-text-track-container { display: none !important; }`;
const HOLD_STILL = '*, ::before, ::after { animation-play-state: paused !important; }';
const BLACK_PAGE = ':root { background: black !important; }';
const KEEP_FRAMES = 'iframe { visibility: visible !important; }';
const PAINT = { white: 'brightness(0) invert(1)', outline: 'brightness(0) invert(1)', black: 'brightness(0)' };

let undo: (() => void)[] = [];
let shown = '';
let sheet: CSSStyleSheet | undefined;

const videos = () => allMedia().filter((element) => element instanceof HTMLVideoElement);

/** Every frame is asked, whether or not it holds the video. With no view, the page is put back as it was. */
export function showVideo({ id, view, isFramed }: { id: string | null; view: View | null; isFramed: boolean }): void {
  const video = videos().find((each) => idOf(each) === id);
  if (shown !== `${id} ${view}`) {
    for (const step of undo.toReversed()) step();
    [undo, shown] = [[], `${id} ${view}`];
    if (view && video) present(screenOf(video), view);
  }
  if (view === 'alone' || view === 'outline') impose(HOLD_STILL, HIDE_ALL, window === top ? BLACK_PAGE : '', isFramed && !video ? KEEP_FRAMES : '');
  else if (view) impose(HOLD_STILL);
}

/** What lies over the middle of a video, if a pointer would meet it. */
export function coverOf(id: string): string[] {
  const video = videos().find((each) => idOf(each) === id);
  const top = video && topElementAt(centreOf(video));
  return top && !ancestry(screenOf(video)).includes(top) ? [selectorOf(top, false)] : [];
}

function present(video: HTMLElement, view: View): void {
  video.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  force(video, 'transition', 'none');
  if (view !== 'alone') force(video, 'filter', PAINT[view]);
  if (view === 'white' || view === 'black') return;
  force(video, 'visibility', 'visible');

  // The browser's own controls have a clock and a spinner.
  if (!video.hasAttribute('controls')) return;
  video.removeAttribute('controls');
  undo.push(() => video.setAttribute('controls', ''));
}

function force({ style }: HTMLElement, name: string, value: string): void {
  const [before, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
  style.setProperty(name, value, 'important');
  undo.push(() => style.setProperty(name, before, priority));
}

// A constructed sheet needs no leave from the page's Content-Security-Policy,
// and an important rule in a layer outranks the page's own, whatever their selectors.
function impose(...rules: string[]): void {
  const ours = (sheet ??= new CSSStyleSheet());
  ours.replaceSync(`@layer { ${rules.join(' ')} }`);
  for (const root of allRoots().filter((each) => !each.adoptedStyleSheets.includes(ours))) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, ours];
    undo.push(() => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== ours)));
  }
}
