// CSS selectors, matched through open shadow roots. "name=Play" finds a control by its label or text.
type Root = Document | ShadowRoot;

const PRESSABLE = 'a, button, summary, label, input, li, [role], [tabindex]';

export const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();

export function allRoots(root: Root = document, found: Root[] = []): Root[] {
  found.push(root);
  for (const element of root.querySelectorAll('*')) {
    if (element.shadowRoot) allRoots(element.shadowRoot, found);
  }
  return found;
}

/** The element and everything that it is drawn inside, innermost first. */
export function ancestry(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

export function findAll(selector: string): Element[] {
  const roots = allRoots();
  const query = (part: string) => roots.flatMap((root) => [...root.querySelectorAll(part)]);
  if (selector.startsWith('name=')) return query(PRESSABLE).filter((element) => isNamed(element, selector.slice(5))).toReversed();
  const found = query(selector);
  if (found.length > 0 || roots.length === 1) return found;

  // No selector reaches across a shadow boundary, so "host inner" is matched part by part.
  return split(selector, ',').flatMap((alternative) => {
    const parts = split(alternative.replace(/\s*([>+~])\s*(?![^[(]*[\])])/g, '$1'), ' ');
    return query(parts.pop() ?? alternative).filter((element) => liesWithin(element, parts));
  });
}

const isNamed = (element: Element, name: string) =>
  [element.getAttribute('aria-label'), element.getAttribute('title'), element.textContent].some((text) => tidy(text).toLowerCase() === name.toLowerCase());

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
