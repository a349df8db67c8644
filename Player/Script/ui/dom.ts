export function element<T extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): T {
  const found = within.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function button(selector: string, onClick: () => unknown, within?: ParentNode): HTMLButtonElement {
  const found = element<HTMLButtonElement>(selector, within);
  found.addEventListener('click', onClick);
  return found;
}

export function fromTemplate(selector: string): HTMLElement {
  return element('li', element<HTMLTemplateElement>(selector).content).cloneNode(true) as HTMLElement;
}

/** Hides the element when there is no text. Rewriting the same text would make a screen reader repeat it. */
export function showText(target: HTMLElement, text: string | null | undefined | false): void {
  target.hidden = !text;
  if (target.textContent !== (text || '')) target.textContent = text || '';
}

/** Redraws only when the data differs, so that focus and open menus survive the ticking clock. */
export function whenChanged<T>(draw: (data: T) => void): (data: T) => void {
  let drawn: string | undefined;
  return data => {
    const json = JSON.stringify(data);
    if (json !== drawn) draw(data);
    drawn = json;
  };
}

export function formatTime(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds));
  const clock = [Math.floor(whole / 60) % 60, whole % 60].map(part => String(part).padStart(2, '0')).join(':');
  return whole < 3600 ? clock : `${Math.floor(whole / 3600)}:${clock}`;
}
