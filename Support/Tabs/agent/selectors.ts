// Writes a selector for an element, one that should find it again in another visit and in another state.
import { findAll, namesOf } from './search';

const GENERATED = /\d{3}|[:«]|^\d|-\d+$/;
const ABOUT_STATE = /active|hidden|visible|show|open|focus|hover|selected|disabled|playing|paused|muted|connected|connecting|casting|^(is|has)-|^(on|off)$/i;

export const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

export function selectorOf(element: Element): string {
  const tag = element.localName;
  const byAttribute = ['is', 'data-testid', 'data-action', 'name', 'part']
    .filter((name) => element.hasAttribute(name))
    .map((name) => `${tag}[${name}=${quoted(element.getAttribute(name)!)}]`);
  const byClass = [...element.classList].filter((name) => !ABOUT_STATE.test(name) && !GENERATED.test(name)).map((name) => `.${CSS.escape(name)}`);
  const choices = [element.id && !GENERATED.test(element.id) ? `#${CSS.escape(element.id)}` : '', tag.includes('-') ? tag : '', ...byAttribute, ...byClass];
  return choices.find((choice) => choice && findAll(choice).length === 1) ?? byName(element) ?? byPlace(element);
}

function byName(element: Element): string | undefined {
  const name = namesOf(element)[0];
  const selector = `${element.localName}:name(${quoted(name ?? '')})`;
  return name && name.length < 40 && !/\d/.test(name) && findAll(selector).length === 1 ? selector : undefined;
}

function byPlace(element: Element): string {
  const parent = element.parentElement;
  const host = (element.getRootNode() as ShadowRoot).host;
  const own = `${element.localName}:nth-child(${[...(element.parentNode?.children ?? [])].indexOf(element) + 1})`;
  if (parent === document.body) return `body > ${own}`;
  const outer = parent ?? host;
  if (!outer) return element.localName;
  const around = selectorOf(outer);
  return `${around.includes(':name(') ? byPlace(outer) : around}${parent ? ' > ' : ' '}${own}`;
}
