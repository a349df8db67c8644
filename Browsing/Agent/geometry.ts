// Where elements are, and what a pointer would hit there.
import { ancestry } from './search';
import { shadowOf } from './shadows';

export interface Point {
  x: number;
  y: number;
}

const LARGEST_THUMB = 40;
const MOST_PARTS = 20;

/** How far a slider's fill, thumb or hover time may stick out of its track. */
const OVERHANG = 24;

export function centreOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

export function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

export function liesIn(box: DOMRect, around: DOMRect, margin: number): boolean {
  return box.left >= around.left - margin && box.right <= around.right + margin && box.top >= around.top - margin && box.bottom <= around.bottom + margin;
}

export function topElementAt({ x, y }: Point, root: Document | ShadowRoot = document): Element | null {
  const top = root.elementFromPoint(x, y);
  const inner = top && shadowOf(top);
  return inner && inner !== root ? (topElementAt({ x, y }, inner) ?? top) : top;
}

/** Whether a press at this point reaches the element. A slider's fill and thumb may lie over its track, and count as it. */
export function reaches(point: Point, element: Element, isSlider: boolean): boolean {
  const top = topElementAt(point);
  if (!top) return false;
  return ancestry(top).includes(element) || (isSlider && liesIn(top.getBoundingClientRect(), element.getBoundingClientRect(), OVERHANG));
}

export function isElongated(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.max(width, height) >= Math.max(LARGEST_THUMB, 3 * Math.min(width, height));
}

/** The WAI-ARIA pattern puts role=slider on the thumb. What a viewer sees and presses is then the track around it. */
export function bodyOf(element: Element): Element {
  if (!element.matches('[role="slider"]') || !ancestry(element).slice(0, 2).some(isThumb)) return element;
  const track = ancestry(element).slice(1, 3).find((each) => !isThumb(each));
  return track && !track.querySelector('button, [role="button"], video') ? track : element;
}

/** Where the parts of a slider with no value end, from 0 to 1. One of them may be its fill. */
export function fillsOf(track: Element): number[] {
  if (!isElongated(track)) return [];
  const box = track.getBoundingClientRect();
  const parts = [...track.querySelectorAll('*'), ...(track.parentElement?.children ?? [])].filter((each) => each !== track).slice(0, MOST_PARTS);
  return parts
    .filter((each) => [each, track].some((one) => one.hasAttribute('style')) && liesIn(each.getBoundingClientRect(), box, OVERHANG))
    .map((each) => each.getBoundingClientRect())
    .map(({ right, top }) => (box.width > box.height ? (right - box.left) / box.width : (box.bottom - top) / box.height));
}

function isThumb(element: Element): boolean {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return Math.max(offsetWidth, offsetHeight) <= LARGEST_THUMB && getComputedStyle(element).position === 'absolute';
}
