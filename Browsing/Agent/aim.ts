// Finds where the pointer must go to press a control, and makes sure that the press lands there.
import { finish } from './animations';
import { expectHover } from './clock';
import { hasArea, isEnabled, isVisible, sliderIn, type Obstacle } from './elements';
import { bodyOf, isElongated, reaches, topElementAt, type Point } from './geometry';
import { ancestry, findAll } from './search';
import { selectorOf } from './selectors';

/** `obstacle` is null when `point` can be pressed. Otherwise moving the pointer to `point` may help. */
interface Aim {
  obstacle: Obstacle | null;
  point?: Point;
  /** The same point from the corner of the document, for a trace. */
  place?: Point;
}

const THUMB_WIDTH = 16;
const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
let press: { hit: boolean; blocker: AbortController } | undefined;

export function aim({ selector, fraction, attempt }: { selector: string; fraction: number | null; attempt: number }): Aim | null {
  const matches = findAll(selector).map(bodyOf);

  // A slider that is sliding out is pressed where it will come to rest. On a busy machine that could take long to arrive.
  if (fraction !== null) finish(matches.flatMap(ancestry).flatMap((each) => each.getAnimations()));
  const usable = matches.filter(isVisible).filter(isEnabled);
  const target = usable.find((each) => !isCovered(each)) ?? usable[0] ?? matches.find(isVisible) ?? matches.find(hasArea) ?? matches[0];
  if (!target) return null;
  if (!isVisible(target)) return { obstacle: { kind: 'hidden' }, point: revealingPoint(target, attempt) };

  reveal(target);
  const point = pointOn(target, fraction);
  if (!isEnabled(target)) return { obstacle: { kind: 'disabled' }, point };
  if (!reaches(point, target, fraction !== null)) {
    const top = topElementAt(point);
    // Some players let the pointer through their controls until it has moved.
    const obstacle: Obstacle = { kind: 'covered', detail: top ? selectorOf(top) : 'nothing' };
    return { obstacle, point };
  }

  const isOnTarget = (at: Point) => reaches(at, target, fraction !== null) && (fraction === null || Math.abs(pointOn(target, fraction).x - point.x) < 1);

  // A button that is pushed away while the pointer is down gets no click. One that goes or is covered has answered the press.
  blockStrayPress(isOnTarget, (at) => fraction === null && isVisible(target) && !isWithin(target, at));
  return { obstacle: null, point, place: { x: point.x + scrollX, y: point.y + scrollY } };
}

/** Where to move the pointer so that a hidden match shows, or with no selector the player's controls. */
export function wake({ selector, attempt }: { selector: string | null; attempt: number }): Point | null {
  const target = findAll(selector ?? 'video').map(bodyOf)[0];
  return (target && revealingPoint(target, attempt)) ?? null;
}

/** Whether the last press reached its control. One that did not was kept from the page. */
export function landed(): boolean {
  press?.blocker.abort();
  return press?.hit ?? true;
}

// The page can shift between aiming and pressing. A press on the wrong element must do nothing.
function blockStrayPress(isOnTarget: (point: Point) => boolean, hasSlipped: (point: Point) => boolean): void {
  press?.blocker.abort();
  const current = (press = { hit: false as boolean, blocker: new AbortController() });
  const check = (event: Event) => {
    if (!event.isTrusted) return;
    const at = { x: (event as PointerEvent).clientX, y: (event as PointerEvent).clientY };
    if (event.type === 'pointerdown') current.hit = isOnTarget(at);
    if (event.type === 'pointerup') current.hit &&= !hasSlipped(at);
    if (current.hit) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of PRESS_EVENTS) window.addEventListener(type, check, { capture: true, signal: current.blocker.signal });
}

function isWithin(element: Element, { x, y }: Point): boolean {
  const { top, left, bottom, right } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}

/** Whether something else lies over its middle. What is out of the window is taken to be clear. */
export function isCovered(element: Element): boolean {
  const point = pointOn(element, null);
  return topElementAt(point) !== null && !reaches(point, element, isElongated(element));
}

function reveal(element: Element): void {
  const { top, left, bottom, right } = element.getBoundingClientRect();
  const inView = top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
  const hit = inView ? topElementAt(pointOn(element, null)) : null;
  if (!hit || !ancestry(hit).includes(element)) element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}

function pointOn(element: Element, fraction: number | null): Point {
  const slider = fraction === null ? null : sliderIn(element);
  const track = slider && hasArea(slider) && (isElongated(slider) || bodyOf(slider) === slider) ? slider : element;
  const box = track.getBoundingClientRect();
  const centre = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  if (fraction === null) return centre;

  // A native slider's thumb stays inside the track, so its range is one thumb shorter.
  const inset = track instanceof HTMLInputElement ? THUMB_WIDTH / 2 : 0;
  const along = (length: number) => Math.min(Math.max(inset + fraction * (length - 2 * inset), 1), length - 1);
  return box.height > box.width ? { x: centre.x, y: box.bottom - along(box.height) } : { x: box.left + along(box.width), y: centre.y };
}

// Controls show when the pointer moves over them, over their group or the button before them, or over the picture.
function revealingPoint(target: Element, attempt: number): Point | undefined {
  const group = ancestry(target).find((each) => isVisible(each) && !each.matches('html, body'));
  const around = ancestry(target).slice(0, group ? ancestry(target).indexOf(group) : 0);
  const neighbour = around.flatMap(({ previousElementSibling: each }) => (each ? [each, ...each.querySelectorAll('*')] : [])).find(isVisible);
  const places = [group, neighbour, neighbour, group, findAll('video').find(hasArea), ancestry(target).find(hasArea)].filter((each) => each !== undefined);
  const place = places[attempt % places.length];
  if (!place) return undefined;
  reveal(place);
  expectHover();
  const { x, y } = pointOn(place, null);
  const within = (value: number, limit: number) => Math.min(Math.max(value, 1), limit - 3);
  return { x: within(x, innerWidth), y: within(y, innerHeight) };
}
