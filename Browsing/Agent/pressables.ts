// Gathers whatever a viewer could press in and beside the player: by role, by cursor, or by a listener on it or above it.
import { hasArea, isVisible } from './elements';
import { isElongated } from './geometry';
import type { Layout } from './places';
import { CONTROLS, guessControl } from './roles';
import { ancestry, findAll, tidy } from './search';
import { childrenOf, descendantsOf } from './shadows';

export type Shape = 'button' | 'slider' | 'select' | 'surface';

const PRESSES = new Set(['click', 'pointerdown', 'pointerup', 'mousedown', 'mouseup']);
const MARKED = `${CONTROLS}, a[href], summary, [role^="menuitem"], [role="option"], [role="radio"], input[type="checkbox"], input[type="radio"]`;
const MOST_ELEMENTS = 1500;
const THICKEST_SLIDER = 32;
const LARGEST_BUTTON = { width: 400, height: 200 };
const listening = new WeakSet<EventTarget>();

export function watchListeners(): void {
  EventTarget.prototype.addEventListener = new Proxy(EventTarget.prototype.addEventListener, {
    apply(add, target: EventTarget | undefined, rest: [string, ...unknown[]]) {
      if (PRESSES.has(rest[0]) && target && target !== window) listening.add(target);
      return Reflect.apply(add, target, rest);
    },
  });
}

/** Those with a sign of their own come first. The `delegated` ones have none, and work only if something above them listens. */
export function pressables(layout: Layout): { own: Element[]; delegated: Element[] } {
  const near: Element[] = [];
  for (const element of findAll('*')) {
    if (element.matches('html, body, svg *, iframe') || layout.placeOf(element) === 'elsewhere') continue;
    if (element.matches('a[href]:not([href^="#"], [href^="javascript:"])') && !layout.isSurface(element) && !element.querySelector('img')) continue;
    if (near.push(element) === MOST_ELEMENTS) break;
  }

  const free = near.filter((element) => element.matches(MARKED) || !ancestry(element).slice(1).some((each) => each.matches(MARKED) && !layout.isSurface(each)));
  const signed = free.filter(hasOwnSign);
  const parts = [...new Set(free.flatMap((element) => (isTrack(element) ? [element] : isLeaf(element) ? [lift(element, layout)] : [])))];
  const inside = (outer: Element, all: Element[]) => all.filter((each) => each !== outer && ancestry(each).includes(outer));

  // A bar that listens for its icons is no button itself.
  const isGroup = (element: Element) => inside(element, signed).length > 0 || (inside(element, parts).length > 1 && !hasWords(element));
  const own = signed.filter((element) => {
    if (element.matches(MARKED) || shapeOf(element, layout) !== 'button') return true;
    return isButtonSized(element) && (!isGroup(element) || (guessControl(element)?.score === 3 && element.hasAttribute('aria-label')));
  });
  const isSpokenFor = (element: Element) => ancestry(element).some((each) => own.includes(each) && (each === element || shapeOf(each, layout) !== 'surface'));
  const isHeard = (element: Element) => listening.has(document) || ancestry(element).some((each) => listens(each) || listening.has(each.getRootNode()));
  const isInert = (element: Element) => element.matches('textarea, input, [role="tooltip"], [class*="tooltip" i]') || /\d:\d\d/.test((element as HTMLElement).innerText) || getComputedStyle(element).pointerEvents === 'none';
  const delegated = parts.filter((element) => !isSpokenFor(element) && isHeard(element) && !isInert(element) && (isButtonSized(element) || shapeOf(element, layout) !== 'button'));
  return { own, delegated };
}

export function shapeOf(element: Element, layout: Layout): Shape {
  if (element.matches('select')) return 'select';
  if (element.matches('input[type="range"], [role="slider"]') || (!element.matches('button, a') && isTrack(element))) return 'slider';
  return layout.isSurface(element) ? 'surface' : 'button';
}

export const hasWords = (element: Element): boolean => /\p{L}{2}/u.test((element as HTMLElement).innerText ?? '');

export const holdsControls = (element: Element): boolean => descendantsOf(element).some((each) => each.matches(MARKED) || listens(each));

function listens(element: Element): boolean {
  const { onclick, onmousedown, onpointerdown, onmouseup, onpointerup } = element as HTMLElement;
  return listening.has(element) || Boolean(onclick ?? onmousedown ?? onpointerdown ?? onmouseup ?? onpointerup);
}

function hasOwnSign(element: Element): boolean {
  const isPointed = (each: Element | undefined) => each !== undefined && getComputedStyle(each).cursor === 'pointer';
  return element.matches(MARKED) || listens(element) || (isPointed(element) && !isPointed(ancestry(element)[1]));
}

function isButtonSized(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width <= LARGEST_BUTTON.width && height <= LARGEST_BUTTON.height && Math.min(width, height) >= 8;
}

/** Long and thin, with neither words nor icons in sight. */
function isTrack(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  const shows = (each: Element) => each.matches('svg, img, button') || /^"[^" ]/.test(getComputedStyle(each, '::before').content) || [...each.childNodes].some((node) => node instanceof Text && tidy(node.data));
  return isElongated(element) && Math.min(width, height) <= THICKEST_SLIDER && ![element, ...descendantsOf(element)].some((each) => shows(each) && isVisible(each));
}

const isLeaf = (element: Element) => element.matches('svg') || !childrenOf(element).some(hasArea);

/** An icon's wrappers are the same thing to a viewer, and the outermost has the best name. */
function lift(element: Element, layout: Layout): Element {
  const parent = ancestry(element)[1];
  return parent && !layout.isSurface(parent) && isButtonSized(parent) && childrenOf(parent).filter(hasArea).length === 1 ? lift(parent, layout) : element;
}
