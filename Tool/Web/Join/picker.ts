// Stands in for the browser's own list of devices.
import { make } from '../../../Web/dom';

export interface Offer {
  devices: string[];
  castingTo: string | null;
}

type Choice = { picker: 'pick'; device: string } | { picker: 'stop' | 'dismiss' };

const STYLE = `
  dialog { inset: 16px 16px auto auto; margin: 0; width: min(320px, 100vw - 32px); padding: 0; border: 1px solid #39415a; border-radius: 14px;
    background: #171b28; color: #eef1f8; font: 15px/1.4 system-ui, sans-serif; box-shadow: 0 16px 48px #0009; }
  dialog::backdrop { background: #0005; }
  div { display: grid; gap: 4px; padding: 12px; }
  h2, p { margin: 4px 12px 8px; font-size: inherit; }
  button { padding: 11px 12px; border: 0; border-radius: 8px; background: #232a3d; color: inherit; font: inherit; text-align: start;
    overflow-wrap: anywhere; cursor: pointer; }
  button:hover { background: #303a55; }
  button:focus-visible { outline: 2px solid #7cc4ff; }
  button:last-child { justify-self: end; background: none; color: #7cc4ff; }`;

export class Picker {
  private shown?: { host: HTMLElement; dialog: HTMLDialogElement };

  constructor(private readonly choose: (choice: Choice) => void) {}

  show({ devices, castingTo }: Offer): void {
    const button = (label: string, choice: Choice) => make('button', { onclick: () => this.choose(choice) }, label);
    const rows = devices.map((device) =>
      device === castingTo ? button(`Stop casting to ${device}`, { picker: 'stop' }) : button(device, { picker: 'pick', device }));
    const list = rows.length > 0 ? rows : [make('p', {}, 'No devices found')];

    const { dialog } = (this.shown ??= this.create());
    dialog.replaceChildren(make('div', {}, make('h2', {}, 'Cast to'), ...list, button('Cancel', { picker: 'dismiss' })));
    if (!dialog.open) dialog.showModal();
    dialog.querySelector('button')?.focus();
  }

  hide(): void {
    // Closing it gives the focus back to the Cast button.
    this.shown?.dialog.close();
    this.shown?.host.remove();
    this.shown = undefined;
  }

  // A shadow root keeps the page's styles out, and a constructed sheet needs nothing from its Content-Security-Policy.
  private create(): { host: HTMLElement; dialog: HTMLDialogElement } {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    const dialog = make('dialog', { ariaLabel: 'Cast to' });
    dialog.addEventListener('cancel', () => this.choose({ picker: 'dismiss' }));
    dialog.addEventListener('click', (event) => event.target === dialog && this.choose({ picker: 'dismiss' }));
    // Players take keys such as Space for themselves.
    dialog.addEventListener('keydown', (event) => event.stopPropagation());

    const host = document.createElement('fakecast-picker');
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(dialog);
    document.documentElement.append(host);
    return { host, dialog };
  }
}
