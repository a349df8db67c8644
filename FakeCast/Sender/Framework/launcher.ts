// <google-cast-launcher> and <button is="google-cast-button">.
import { CastContext } from './cast-context';
import { CastIcon } from './cast-icon';
import { CastContextEventType, CastState } from './enums';

const PULSE_INTERVAL = 300;

class Launcher {
  private readonly context = CastContext.getInstance();
  private readonly icon = new CastIcon();
  private readonly onCastState = () => this.draw();
  private display = '';
  private pulseStep = 0;
  private pulseTimer?: number;

  constructor(private readonly element: HTMLElement, canvas: ParentNode) {
    canvas.replaceChildren(this.icon.svg);
    element.addEventListener('click', () => void this.context.requestSession());
  }

  attach(): void {
    // Observed: one that is moved while hidden remembers `none`, and never shows again.
    this.display = getComputedStyle(this.element).display;
    this.draw();
    this.context.addEventListener(CastContextEventType.CAST_STATE_CHANGED, this.onCastState);
  }

  detach(): void {
    this.context.removeEventListener(CastContextEventType.CAST_STATE_CHANGED, this.onCastState);
    clearTimeout(this.pulseTimer);
  }

  private draw(): void {
    const state = this.context.getCastState();
    this.element.style.display = state === CastState.NO_DEVICES_AVAILABLE ? 'none' : this.display;
    this.icon.show(state === CastState.CONNECTED);
    clearTimeout(this.pulseTimer);
    if (state === CastState.CONNECTING) this.pulse();
  }

  private pulse(): void {
    this.icon.pulse(this.pulseStep++);
    this.pulseTimer = setTimeout(() => this.pulse(), PULSE_INTERVAL);
  }
}

function launcherElement(Element: typeof HTMLElement, canvasOf: (element: HTMLElement) => ParentNode): CustomElementConstructor {
  return class extends Element {
    private readonly _launcher = new Launcher(this, canvasOf(this));

    connectedCallback(): void {
      this._launcher.attach();
    }

    disconnectedCallback(): void {
      this._launcher.detach();
    }
  };
}

export function defineLaunchers(): void {
  // A button cannot have a shadow root.
  const button = launcherElement(HTMLButtonElement, (element) => element);
  const launcher = launcherElement(HTMLElement, (element) => element.attachShadow({ mode: 'open' }));
  customElements.define('google-cast-button', button, { extends: 'button' });
  customElements.define('google-cast-launcher', launcher);
}
