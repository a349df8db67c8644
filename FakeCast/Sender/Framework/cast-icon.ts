// Drawn with DOM calls and attributes alone, which Trusted Types and a strict style-src both allow.
// The ids and classes are those that pages' style sheets know from Google's button.
const LOOKS = {
  lit: { class: 'cast_caf_state_c', fill: 'var(--connected-color, #4285f4)', opacity: '1' },
  unlit: { class: 'cast_caf_state_d', fill: 'var(--disconnected-color, #7d7d7d)', opacity: '1' },
  hidden: { class: 'cast_caf_state_h', fill: 'none', opacity: '0' },
};

const WAVES = ['M1 18a3 3 0 0 1 3 3H1z', 'M1 14a7 7 0 0 1 7 7H6a5 5 0 0 0-5-5z', 'M1 10a11 11 0 0 1 11 11h-2a9 9 0 0 0-9-9z'];
const FRAME = 'M1 8V5a2 2 0 0 1 2-2h18a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-7v-2h7V5H3v3z';
const SCREEN = 'M5 7h14v10h-5.6A13 13 0 0 0 5 8.6z';

function setAttributes(element: Element, attributes: Record<string, string>): Element {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

const shape = (name: string, attributes: Record<string, string>) =>
  setAttributes(document.createElementNS('http://www.w3.org/2000/svg', name), attributes);

export class CastIcon {
  readonly svg = shape('svg', { width: '100%', height: '100%', viewBox: '0 0 24 24' });
  private readonly waves = WAVES.map((d, index) => shape('path', { id: `cast_caf_icon_arch${index}`, d }));
  private readonly frame = shape('path', { id: 'cast_caf_icon_box', d: FRAME });
  private readonly screen = shape('path', { id: 'cast_caf_icon_boxfill', d: SCREEN });

  constructor() {
    this.svg.append(...this.waves, this.frame, this.screen);
    this.show(false);
  }

  show(connected: boolean): void {
    for (const part of [...this.waves, this.frame]) setAttributes(part, connected ? LOOKS.lit : LOOKS.unlit);
    setAttributes(this.screen, connected ? LOOKS.lit : LOOKS.hidden);
  }

  /** Lights one wave after another as `step` counts up. */
  pulse(step: number): void {
    this.waves.forEach((wave, index) => setAttributes(wave, index === step % WAVES.length ? LOOKS.lit : LOOKS.unlit));
  }
}
