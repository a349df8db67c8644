// CSS selectors, matched through shadow roots. "name=Play" finds a control by its label or text,
// and a final :name("Play") keeps the matches whose name starts so.
import { shadowOf, slotOf } from './shadows';

type Root = Document | ShadowRoot;

const PRESSABLE = 'a, button, summary, label, input, li, [role], [tabindex]';

const MOST_ICONS = 8;

export const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** Keeps each answer until the page's own scripts can run again. It is for what takes a walk through the whole page. */
export function remembered<Key, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const known = new Map<Key, Answer>();
  return (key) => {
    if (known.size === 0) queueMicrotask(() => known.clear());
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key)!;
  };
}

export const allRoots = remembered<void, Root[]>(() => rootsIn(document, []));

function rootsIn(root: Root, found: Root[]): Root[] {
  found.push(root);
  for (const element of root.querySelectorAll('*')) {
    const inner = shadowOf(element);
    if (inner) rootsIn(inner, found);
  }
  return found;
}

/** The element and everything that it is drawn inside, innermost first. */
export function ancestry(element: Element): Element[] {
  const parent = slotOf(element) ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/** Matches come in the order of the selector's alternatives, so that the first one written is preferred. */
export function findAll(selector: string): Element[] {
  const roots = allRoots();
  if (selector.startsWith('name=')) {
    const name = selector.slice('name='.length).toLowerCase();
    return query(roots, PRESSABLE).filter((element) => namesOf(element).some((each) => each.toLowerCase() === name)).toReversed();
  }
  return [...new Set(split(selector, ',').flatMap((alternative) => findOne(roots, alternative)))];
}

/** What an element is called, best first: its label for assistive technology, its text, its tooltip. */
export function namesOf(element: Element): string[] {
  const root = element.getRootNode() as Root;
  const labels = (element.getAttribute('aria-labelledby') ?? '').split(' ').map((id) => root.getElementById?.(id)?.textContent);
  const input = element instanceof HTMLInputElement && element.type !== 'range' ? element.value : null;
  const text = element instanceof HTMLSelectElement ? null : element.textContent;
  const icons = [...element.querySelectorAll('i, span')].slice(0, MOST_ICONS).filter(isIcon);
  const words = icons.reduce((rest, icon) => rest?.replace(icon.textContent, ' ') ?? null, text)?.replace(/\p{Co}/gu, '');
  const label = (element as HTMLInputElement).labels?.[0]?.textContent;
  const picture = element.querySelector('img[alt]')?.getAttribute('alt');
  const names = [labels.join(' '), element.getAttribute('aria-label'), label, input, words, picture, element.getAttribute('title')].map(tidy).filter(Boolean);
  return names.length > 0 ? names : [tidy(text)].filter(Boolean);
}

/** An icon font draws a word such as "replay" as a picture, which may stand for something else. */
const isIcon = (part: Element) => /^\s*[a-z][a-z\d_]+\s*$/.test(part.textContent) && /icon|symbol/i.test(getComputedStyle(part).fontFamily);

const query = (roots: Root[], css: string) => roots.flatMap((root) => [...root.querySelectorAll(css)]);

function findOne(roots: Root[], selector: string): Element[] {
  const [, css, , name] = /^(.*):name\((["']?)(.*)\2\)$/.exec(selector) ?? [];
  if (name !== undefined) {
    const start = name.replace(/\\(.)/g, '$1').toLowerCase();
    return findOne(roots, css || PRESSABLE).filter((element) => namesOf(element)[0]?.toLowerCase().startsWith(start));
  }

  const found = query(roots, selector);
  if (found.length > 0 || roots.length === 1) return found;

  // No selector reaches across a shadow boundary, so "host inner" is matched part by part.
  const parts = split(selector.replace(/\s*([>+~])\s*(?![^[(]*[\])])/g, '$1'), ' ');
  return query(roots, parts.pop() ?? selector).filter((element) => liesWithin(element, parts));
}

function liesWithin(element: Element, outer: string[]): boolean {
  let unmatched = outer.length;
  for (const ancestor of ancestry(element).slice(1)) {
    if (unmatched > 0 && ancestor.matches(outer[unmatched - 1]!)) unmatched--;
  }
  return unmatched === 0;
}

/** Splits at a separator that stands outside quotes and brackets. */
function split(selector: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of selector.match(/"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\\.|[^]/g) ?? []) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (token === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
