// How a control looks, as selectors that match only while it looks so. What differs between two states is an indicator.
import { hasArea } from './elements';
import { ancestry, findAll, namesOf } from './search';
import { isGenerated, quoted, selectorOf } from './selectors';
import { descendantsOf } from './shadows';

const ABOUT_THE_POINTER = /hover|focus|ripple|anim|transition|tooltip|popover|expanded|highlight/i;
const ABOUT_A_STATE = /playing|paused|muted|casting|connected/i;
const MOST_PARTS = 12;
const MOST_MATCHES = 3;

/** `own` are the control's, and `around` those of the player that holds it, by which a style sheet may change its icon. */
interface Looks {
  own: string[];
  around: string[];
}

export function looks(selector: string): Looks[] {
  return findAll(selector).filter((each) => hasArea(each) && each.checkVisibility({ visibilityProperty: true })).slice(0, MOST_MATCHES).map(looksOf);
}

function looksOf(element: Element): Looks {
  const base = selectorOf(element, false);
  const name = namesOf(element)[0];
  const parts = descendantsOf(element).filter((each) => hasArea(each) && !ancestry(each).slice(0, ancestry(each).indexOf(element)).some(isFaded));
  const own = [
    base,
    ...(name && name.length < 40 && !/\d/.test(name) ? [`${base}:name(${quoted(name)})`] : []),
    ...marksOf(element).map((mark) => base + mark),
    ...parts.slice(0, MOST_PARTS).flatMap((part) => [...marksOf(part), ...pictureOf(part)]).map((mark) => `${base} ${mark}`),
  ];
  const around = ancestry(element)
    .slice(1, 8)
    .filter(hasArea)
    .flatMap((each) => marksOf(each).filter((mark) => ABOUT_A_STATE.test(mark)).map((mark) => selectorOf(each, false) + mark));
  return { own, around };
}

function isFaded(element: Element): boolean {
  const { opacity, visibility } = getComputedStyle(element);
  return opacity === '0' || visibility !== 'visible';
}

const marksOf = (element: Element) =>
  [
    ...[...element.classList].filter((name) => !isGenerated(name)).map((name) => `.${CSS.escape(name)}`),
    ...[...element.attributes].filter(({ name, value }) => /^(data-|aria-(pressed|checked))/.test(name) && !/\d/.test(name + value)).map(({ name, value }) => `[${name}=${quoted(value)}]`),
  ].filter((mark) => !ABOUT_THE_POINTER.test(mark));

function pictureOf(element: Element): string[] {
  const [outline, link] = [element.getAttribute('d') ?? element.getAttribute('points'), element.getAttribute('href') ?? element.getAttribute('src')];
  if (outline) return [`[${element.hasAttribute('d') ? 'd' : 'points'}^=${quoted(outline.split('\n')[0]!.slice(0, 30))}]`];
  return link && link.length < 200 ? [`[${element.hasAttribute('href') ? 'href' : 'src'}$=${quoted(link.split('/').at(-1)!)}]`] : [];
}
