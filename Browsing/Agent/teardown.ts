// Takes the player down without leaving the document, as a single-page app does when the viewer goes elsewhere.
import { isVisible } from './elements';
import { areaOf, liesIn } from './geometry';
import { isRisky } from './risks';
import { ancestry, findAll } from './search';
import { selectorOf } from './selectors';

const BAR_HEIGHT = 120;

/** Uses only the means that a player offers its page, and answers with the one that it used. */
export function takeDown(): string[] {
  const video = findAll('video, audio').sort((a, b) => areaOf(b) - areaOf(a))[0];
  if (!video) return [];
  const holders = ancestry(video).filter((each) => liesIn(each.getBoundingClientRect(), video.getBoundingClientRect(), BAR_HEIGHT));
  for (const player of [...holders, window].map((holder) => Reflect.get(holder, 'player') as Record<string, unknown> | undefined)) {
    const method = ['dispose', 'destroy'].find((name) => typeof player?.[name] === 'function');
    if (!method) continue;

    // What it throws is the page's error, and not ours.
    queueMicrotask(() => void (player![method] as () => unknown)());
    return [`${method}()`];
  }

  // A fresh copy takes its place, as when a framework draws anew, so that the page's own scripts still find an element.
  const element = holders.findLast((each) => 'disconnectedCallback' in each && each.getRootNode() === document);
  element?.replaceWith(element.cloneNode(true));
  return element ? [`replacing <${element.localName}>`] : [];
}

/** Links by which an app may go to another of its pages. Each is kept from loading a new document. */
export function linksAway(): string[] {
  const links = (findAll('a[href]:not([target], [download])') as HTMLAnchorElement[])
    .filter((link) => link.origin === location.origin && (link.pathname !== location.pathname || (/^#!?\//.test(link.hash) && link.hash !== location.hash)));
  window.addEventListener('click', (event) => event.composedPath().some((each) => links.includes(each as HTMLAnchorElement)) && event.preventDefault(), { once: true });

  // The one nearest to the home page is the least likely to do anything else.
  return links.filter((link) => isVisible(link) && !isRisky(link)).sort((a, b) => a.href.length - b.href.length).slice(0, 1).map((link) => selectorOf(link));
}
