// A simulated TV, drawn from its state.
import { make, setText, timecode } from './dom';
import { activity, particulars, type State } from './state';

export class Screen {
  private readonly app = make('b');
  private readonly notice = make('span');
  private readonly backdrop = make('div', { className: 'backdrop' }, this.app, this.notice);
  private readonly badge = make('span', { className: 'badge' });
  private readonly link = make('span', { className: 'link' });
  private readonly title = make('b', { className: 'title' });
  private readonly activity = make('span', { className: 'activity', role: 'status' });
  private readonly particulars = make('span');
  private readonly progress = make('progress', { ariaLabel: 'Progress' });

  constructor(private readonly root: HTMLElement) {
    root.classList.add('screen');
    root.append(
      this.backdrop,
      make('div', { className: 'badges' }, this.badge, this.link),
      make('div', { className: 'caption' }, this.title, make('div', {}, this.activity, this.particulars), this.progress));
  }

  /** `hasPicture` is for a video that lies under it, and `trouble` says why there is none. */
  show(name: string, state: State, hasPicture = false, trouble?: string): void {
    const hasMedia = state.playerState !== 'IDLE' || state.isLoading;
    this.root.dataset.power = state.isOn ? 'on' : 'off';
    this.backdrop.hidden = hasPicture;
    setText(this.app, state.app?.displayName ?? name);
    setText(this.notice, trouble ?? (state.idleReason === 'ERROR' ? state.lastLoadFailure : null) ?? (hasMedia ? '' : activity(state)));
    setText(this.badge, badge(state));
    setText(this.link, state.isOn && !state.isReachable ? 'Link dropped' : '');
    setText(this.title, hasMedia ? state.title ?? 'Untitled' : '');
    setText(this.activity, hasMedia ? activity(state) : '');
    setText(this.particulars, state.isOn ? particulars(state) : '');
    this.progress.hidden = !hasMedia || !state.duration;
    this.progress.value = state.duration ? state.position / state.duration : 0;
  }
}

function badge({ adBreak: ad, preloadedItem, isLive }: State): string {
  if (ad) return ['Ad', ad.title, timecode(Math.ceil(ad.duration - ad.position)), ad.canSkip && 'skippable'].filter(Boolean).join(' · ');
  if (preloadedItem) return `Up next: ${preloadedItem.title ?? 'Untitled'}`;
  return isLive ? 'Live' : '';
}
