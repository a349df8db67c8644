// Where the player is, and what lies over it. A trial press stays in and beside it.
import { hasArea, isVisible } from './elements';
import { areaOf, centreOf, topElementAt } from './geometry';
import { isDecoration } from './media';
import { CONTROLS, guessControl } from './roles';
import { ancestry, findAll } from './search';

/** `page` is for a document with no media element, where only the window's first screen tells what belongs together. */
export type Place = 'player' | 'overlay' | 'page' | 'elsewhere';

const BESIDE = 200;
const LOWEST_PICTURE = 110;
const SMALLEST_PICTURE = 200 * LOWEST_PICTURE;
const SITE_FURNITURE = 'header, nav, footer, aside, [role="banner"], [role="navigation"], [role="contentinfo"]';
const ABOUT_COOKIES = /cookie|consent|privacy|gdpr|datenschutz|confidentialit|privacid|eväste|kakor|çerez|süti|куки|クッキー|쿠키/i;

export class Layout {
  /** The picture: the largest media element, or what stands in its place. */
  readonly picture: Element | undefined;
  private readonly hasMedia: boolean;
  private readonly overlays: Element[];

  constructor() {
    const media = findAll('video, audio') as HTMLMediaElement[];
    const programmes = media.filter((each) => !isDecoration(each));
    const holders = programmes.flatMap((each) => holderOf(each) ?? []);
    this.hasMedia = holders.length > 0;
    this.picture = (this.hasMedia ? holders : findAll('iframe').filter((frame) => areaOf(frame) >= SMALLEST_PICTURE && !floatingAround(frame)))
      .sort((a, b) => areaOf(b) - areaOf(a))[0];
    this.overlays = this.findOverlays();
  }

  placeOf(element: Element): Place {
    if (this.overlays.length > 0 && ancestry(element).some((each) => this.overlays.includes(each))) return 'overlay';
    const box = element.getBoundingClientRect();
    const near = this.hasMedia ? this.picture!.getBoundingClientRect() : new DOMRect(0, -scrollY, innerWidth, innerHeight);
    const isNear = box.right >= near.left - BESIDE && box.left <= near.right + BESIDE && box.bottom >= near.top - BESIDE && box.top <= near.bottom + BESIDE;
    if (!isNear || !hasArea(element)) return 'elsewhere';
    const furniture = element.closest(SITE_FURNITURE);
    if (furniture && !(this.hasMedia && (furniture.contains(this.picture!) || overlaps(box, near)))) return 'elsewhere';
    return this.hasMedia ? 'player' : 'page';
  }

  /** Whether it is as large as a poster. */
  isSurface(element: Element): boolean {
    return element.getBoundingClientRect().height >= LOWEST_PICTURE && areaOf(element) >= (this.hasMedia ? Math.max(areaOf(this.picture!) * 0.4, SMALLEST_PICTURE) : SMALLEST_PICTURE);
  }

  // A dialog's backdrop is often its sibling, so every floating thing counts once one of them covers the player.
  private findOverlays(): Element[] {
    if (window !== top && !this.hasMedia && document.body && ABOUT_COOKIES.test(document.body.innerText)) return [document.body];
    const { x, y } = this.picture ? centreOf(this.picture) : { x: innerWidth / 2, y: innerHeight / 2 };
    const bottom = this.picture?.getBoundingClientRect().bottom ?? y;
    const isOverlay = (layer: Element | undefined): layer is Element => layer !== undefined && !(this.picture && ancestry(this.picture).includes(layer));
    const covers = [y, bottom - 20, bottom + 30].map((each) => floatingAround(topElementAt({ x, y: Math.min(each, innerHeight - 1) }))).filter(isOverlay);
    if (covers.length === 0) return [];
    const others = [0.25, 0.5, 0.75, 0.95].map((part) => floatingAround(topElementAt({ x: innerWidth / 2, y: innerHeight * part })));
    return [...covers, ...others.filter(isOverlay), ...findAll('dialog[open], [role$="dialog"]').filter(isVisible).filter(isOverlay)];
  }
}

/** An audio element may be hidden anywhere in the page. Its player is then the least that holds both a clock and a Pause button. */
function holderOf(media: Element): Element | undefined {
  const holder = ancestry(media).find(hasArea);
  if (holder === media || (holder && areaOf(holder) < (innerWidth * innerHeight) / 2)) return holder;
  const toggles = findAll(CONTROLS).filter((each) => hasArea(each) && /^(pause|play|toggle)$/.test(guessControl(each)?.role ?? ''));
  const bars = toggles.flatMap((each) => ancestry(each).find((around) => /\d:\d\d/.test(around.textContent) && hasArea(around)) ?? []);
  return bars.sort((a, b) => areaOf(a) - areaOf(b))[0] ?? holder;
}

/** Whether the words around an element ask for consent to cookies. */
export function isAboutCookies(element: Element): boolean {
  const notice = floatingAround(element) ?? ancestry(element).slice(0, 4).findLast((each) => !each.matches('html, body') || window !== top);
  return ABOUT_COOKIES.test(`${notice?.textContent} ${notice?.id} ${notice?.getAttribute('class')}`);
}

const floatingAround = (element: Element | null) =>
  element ? ancestry(element).findLast((each) => !each.matches('html, body') && getComputedStyle(each).position === 'fixed') : undefined;

const overlaps = (a: DOMRect, b: DOMRect) => a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;
