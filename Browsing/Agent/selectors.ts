// Writes a selector for an element, one that should find it again in another visit, another state and another build.
import { liesIn } from './geometry';
import { ancestry, findAll, namesOf, remembered } from './search';

const ABOUT_STATE = /active|hidden|hide|visible|show|open|focus|hover|selected|disabled|enabled|playing|paused|muted|connected|connecting|casting|started|loading|^(is|has)-|^(on|off)$/i;

/** A utility class says how an element looks, and so passes to whatever looks the same in another state. */
const ABOUT_LOOKS = /^-?(bg|text|font|[mp][xytrbl]?|[wh]|(min|max)-[wh]|top|right|bottom|left|inset|z|gap|space|flex|grid|items|justify|self|border|rounded|shadow|opacity|overflow|cursor|pointer-events|transition|duration|translate|object|leading|outline|d|col)-|^(flex|grid|grow|shrink|block|inline(-\w+)?|absolute|relative|fixed|border|rounded|shadow|transform|truncate|underline|italic)$/;
const ATTRIBUTES = ['is', 'data-testid', 'data-test', 'data-qa', 'data-cy', 'data-action', 'data-control', 'name', 'part'];

/** CSS modules keep a class's own name, and add a hash that changes with the build. */
const MODULE_CLASS = /^(.*[a-z]{3}(?:_{2,3}|--))[\w-]{5,10}$|^(_[a-z][a-z-]+_)[a-z\d]{5}_\d+$/i;
const NEAREST_ANCHORS = 8;

/** Matching by name reads each element of that tag, at every look. */
const MOST_TO_READ = 2000;
const BAR_HEIGHT = 80;

const matchesOf = remembered<string, readonly Element[]>(findAll);

let trustedIds: Set<string> | undefined;

/** For a page that draws its ids anew at each visit. */
export const trustOnlyIds = (ids: string[]): void => void (trustedIds = new Set(ids));

export const idSelectorOf = ({ id }: Element): string => `#${CSS.escape(id)}`;

export const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** Whether a tool made the name up: it has a counter, or a part that is no word. */
export const isGenerated = (name: string): boolean =>
  /[:«[/]|^\d|\d{3}|[-_]\d+$|^(css|sc|jsx|jss|svelte|emotion|ng|ember|radix)[-\d]|^_r_/.test(name) ||
  name.split(/[-_]+/).some((part) => (part.length > 4 && /\d/.test(part) && !/^[a-z]+\d$/i.test(part)) || part.split(/(?=[A-Z])/).filter(isNoWord).length > 1 || /[^aeiouy\d]{6}/i.test(part));

const isNoWord = (part: string) => !/^(to|on|in|up|of|by|tv|btn|svg|img|ctrl)$/i.test(part) && (part.length < 3 || !/[aeiouy]/i.test(part));

/** `mayUseName` is false where the name is what changes. */
export function selectorOf(element: Element, mayUseName = true): string {
  const own = ownSelectors(element);
  return own.find(isUnique) ?? (mayUseName ? byName(element) : undefined) ?? byAnchor(element, own) ?? byPlace(element);
}

const isUnique = (selector: string) => matchesOf(selector).length === 1;

function ownSelectors(element: Element): string[] {
  const tag = element.localName;
  const isStyledByUtilities = [...element.classList].filter((name) => ABOUT_LOOKS.test(name)).length > 1;
  const classes = [...element.classList].filter((name) => !ABOUT_STATE.test(name) && !(isStyledByUtilities && ABOUT_LOOKS.test(name)));
  const stable = classes.filter((name) => !isGenerated(name)).map((name) => `.${CSS.escape(name)}`);
  const modules = classes.filter(isGenerated).flatMap((name) => MODULE_CLASS.exec(name)?.slice(1).find(Boolean) ?? []);
  return [
    ...(element.id && !isGenerated(element.id) && trustedIds?.has(idSelectorOf(element)) !== false ? [idSelectorOf(element)] : []),
    ...(tag.includes('-') ? [tag] : []),
    ...ATTRIBUTES.filter((name) => element.hasAttribute(name) && !isGenerated(element.getAttribute(name)!)).map((name) => `${tag}[${name}=${quoted(element.getAttribute(name)!)}]`),
    ...stable,
    ...modules.map((start) => `[class*=${quoted(start)}]`),
    ...[...element.attributes].filter(({ name, value }) => name.startsWith('data-') && !value && !ABOUT_STATE.test(name) && !isGenerated(name)).map(({ name }) => `${tag}[${CSS.escape(name)}]`),
    ...(stable.length > 1 ? [stable.join('')] : []),
    ...(element.matches('video, audio, output, select, time, progress') ? [tag] : []),
    ...(element.matches('input[type]') ? [`input[type=${quoted(element.getAttribute('type')!)}]`] : []),
  ];
}

function byName(element: Element): string | undefined {
  if (matchesOf(element.localName).length > MOST_TO_READ) return undefined;
  const name = namesOf(element)[0];
  const selector = `${element.localName}:name(${quoted(name ?? '')})`;
  return name && name.length < 40 && !/\p{Co}/u.test(name) && !/\d:\d|\d{3}/.test(name) && areTwins(matchesOf(selector)) ? selector : undefined;
}

/** A big Play button over the picture and a small one in the bar are the same control, and the rows of a list are not. */
function areTwins([one, other, ...more]: readonly Element[]): boolean {
  if (!one || !other) return one !== undefined;
  const picture = matchesOf('video')[0]?.getBoundingClientRect();
  const holder = ancestry(one).find((each) => ancestry(other).includes(each))?.getBoundingClientRect();
  return more.length === 0 && picture !== undefined && holder !== undefined && liesIn(holder, picture, BAR_HEIGHT);
}

/** "holder inner" outlasts the wrappers that a redesign puts between them. */
function byAnchor(element: Element, own: string[]): string | undefined {
  for (const holder of ancestry(element).slice(1, 1 + NEAREST_ANCHORS)) {
    const anchor = anchorOf(holder);
    if (anchor) return [...own, element.localName].map((inner) => `${anchor} ${inner}`).find((each) => isUnique(each) && matchesOf(each)[0] === element);
  }
  return undefined;
}

/** A group is also known by its label. A button's changes with its state. */
function anchorOf(holder: Element): string | undefined {
  const label = holder.matches('button, [role="button"]') ? null : holder.getAttribute('aria-label');
  return [...ownSelectors(holder), ...(label && /^\D{1,40}$/.test(label) ? [`[aria-label=${quoted(label)}]`] : [])].find(isUnique);
}

function byPlace(element: Element): string {
  const parent = element.parentElement;
  const outer = parent ?? (element.getRootNode() as ShadowRoot).host;
  if (!outer || element === document.body) return element.localName;
  let place = 1;
  for (let each = element.previousElementSibling; each; each = each.previousElementSibling) {
    if (each.localName === element.localName) place++;
  }
  const own = element.localName + (element.matches(':only-of-type') ? '' : `:nth-of-type(${place})`);
  return `${anchorOf(outer) ?? selectorOf(outer, false)}${parent ? ' > ' : ' '}${own}`;
}
