import type { Done } from '../playback/playback';
import { element, whenChanged } from './dom';

export type Choice = [value: string, label: string];

/** A select that shows playback's value, except while the viewer's own is being sent. */
export class Menu {
  private readonly select: HTMLSelectElement;
  private sending = 0;
  private readonly showChoices = whenChanged((choices: Choice[]) =>
    this.select.replaceChildren(...choices.map(([value, label]) => new Option(label, value))));

  constructor(selector: string, send: (value: string) => Done, changed: () => void) {
    this.select = element(selector);
    this.select.addEventListener('change', async () => {
      this.sending++;
      await send(this.select.value);
      this.sending--;
      changed();
    });
  }

  /** Shows the first choice if the value is not among them. */
  show(choices: Choice[], value: string, enabled: boolean): void {
    this.select.disabled = !enabled;
    if (this.sending > 0) return;
    this.showChoices(choices);
    const index = Math.max(0, choices.findIndex(choice => choice[0] === value));
    if (this.select.selectedIndex !== index) this.select.selectedIndex = index;
  }
}
