// What a viewer can tell about an element.
import { bodyOf, fillsOf } from './geometry';
import { ancestry, findAll, tidy } from './search';
import { descendantsOf, shadowOf } from './shadows';

export function hasArea(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0;
}

export const isVisible = (element: Element): boolean =>
  hasArea(element) && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

export const isEnabled = (element: Element): boolean =>
  !ancestry(element).some((each) => each.matches(':disabled, [disabled], [aria-disabled="true"], [inert]'));

export function textOf(element: Element): string {
  if (element instanceof HTMLSelectElement) return tidy(element.selectedOptions[0]?.label);
  const inShadow = [...(shadowOf(element)?.children ?? [])].filter(isVisible).map(textOf);
  return tidy([(element as HTMLElement).innerText ?? element.textContent, ...inShadow].join(' '));
}

/** The element that holds a slider's value: itself, or one inside it. */
export function sliderIn(element: Element): Element | null {
  const sliders = 'input[type="range"], [aria-valuenow]';
  if (element.matches(sliders)) return element;
  return element.querySelector(sliders) ?? shadowOf(element)?.querySelector(sliders) ?? null;
}

/** How far along a slider stands, from 0 to 1. */
function fractionOf(element: Element): number | null {
  const slider = sliderIn(element);
  if (!slider) return null;
  const [now, min, max] =
    slider instanceof HTMLInputElement
      ? [slider.value, slider.min, slider.max]
      : ['now', 'min', 'max'].map((name) => slider.getAttribute(`aria-value${name}`));
  const range = Number(max || 100) - Number(min || 0);
  return range > 0 ? (Number(now) - Number(min || 0)) / range : null;
}

/** A holder that keeps its size while all that it holds is hidden, and that paints nothing itself. */
function isEmptied(element: Element): boolean {
  const paints = (pseudo: string | null) => {
    const style = getComputedStyle(element, pseudo);
    const isBare = /^(rgba\(.*, 0\)|transparent)$/.test(style.backgroundColor) && style.backgroundImage === 'none' && style.boxShadow === 'none' && Number.parseFloat(style.borderBottomWidth) === 0;
    return pseudo ? style.content !== 'none' : !isBare;
  };
  const parts = descendantsOf(element);
  const isSealed = element.matches('video, audio, select, canvas, object') || textOf(element) !== '';
  return parts.length > 0 && !isSealed && !parts.some(isVisible) && ![null, '::before', '::after'].some(paints);
}

export const describe = (element: Element) => ({
  visible: isVisible(bodyOf(element)),
  isEmptied: isEmptied(element),
  enabled: isEnabled(element),
  text: textOf(element),
  name: tidy(element.getAttribute('aria-label') ?? element.getAttribute('title')),
  fraction: fractionOf(element),
  fills: sliderIn(element) ? [] : fillsOf(element),
  pressed: element.matches('[aria-pressed="true"], [aria-checked="true"], :checked'),
  options: element instanceof HTMLSelectElement ? [...element.options].filter((option) => !option.disabled).map(({ label, value }) => ({ label: tidy(label), value })) : [],
});

/** Why a control cannot be used just now. Obstacle.cs puts it into words. */
export interface Obstacle {
  kind: 'hidden' | 'disabled' | 'covered' | 'notASelect' | 'lacksOption';
  detail?: string;
}

/** Picks an option of a select, whose list the browser draws beyond the pointer's reach. */
export function choose({ selector, label }: { selector: string; label: string }): { obstacle: Obstacle | null } | null {
  const matches = findAll(selector);
  const select = matches.find(isVisible) ?? matches[0];
  if (!select) return null;
  if (!(select instanceof HTMLSelectElement)) return { obstacle: { kind: 'notASelect' } };
  if (!isVisible(select)) return { obstacle: { kind: 'hidden' } };
  if (!isEnabled(select)) return { obstacle: { kind: 'disabled' } };
  const labels = [...select.options].map((option) => tidy(option.label));
  const index = labels.findIndex((each) => each.toLowerCase() === label.toLowerCase());
  if (index < 0) return { obstacle: { kind: 'lacksOption', detail: labels.map((each) => `"${each}"`).join(', ') } };
  select.selectedIndex = index;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  return { obstacle: null };
}
