import type { Done } from '../playback/playback';
import { element } from './dom';

/** A range input that shows playback's value, except while the viewer's own is being dragged or sent. */
export class Slider {
  private readonly input: HTMLInputElement;
  private dragging = false;
  private sending = false;
  private unsent: number | null = null;

  constructor(selector: string, sendOn: 'input' | 'change', private readonly send: (value: number) => Done, private readonly changed: () => void) {
    this.input = element(selector);
    this.input.addEventListener('pointerdown', () => (this.dragging = true));
    for (const event of ['pointerup', 'pointercancel']) addEventListener(event, () => (this.dragging = false));
    this.input.addEventListener(sendOn, () => void this.sendLatest());
  }

  show(view: { min: number; max: number; value: number; text: string; enabled: boolean }): void {
    this.input.disabled = !view.enabled;
    if (this.dragging || this.sending) return;
    this.input.min = String(view.min);
    this.input.max = String(view.max);
    this.input.valueAsNumber = view.value;
    this.input.setAttribute('aria-valuetext', view.text);
  }

  /** One request at a time, so that a drag does not flood the TV. */
  private async sendLatest(): Promise<void> {
    this.unsent = this.input.valueAsNumber;
    if (this.sending) return;
    this.sending = true;
    while (this.unsent !== null) {
      const value = this.unsent;
      this.unsent = null;
      await this.send(value);
    }
    this.sending = false;
    this.changed();
  }
}
