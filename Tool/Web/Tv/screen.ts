// What the chosen device shows: its picture, and the words over it.
import { byId, setText, timecode } from '../dom';
import type { Device, State } from './feed';
import { showPicture } from './picture';
import { activity } from './progress';

export function showScreen({ name, state }: Device, isMoving: boolean, hasOwnPage: boolean): void {
  // A receiver page plays the media itself, in a frame over this screen or in a tab of its own.
  const ours: State = hasOwnPage ? { ...state, playerState: 'IDLE', url: null, mediaJson: null, adBreak: null, tracks: [] } : state;
  const trouble = showPicture(ours, isMoving, byId<HTMLInputElement>('sound').checked);
  const hasMedia = state.playerState !== 'IDLE' || state.isLoading;
  byId('screen').dataset.power = state.isOn ? 'on' : 'off';
  byId('backdrop').hidden = !byId('video').hidden;
  setText('backdrop-title', state.app?.displayName ?? name);
  setText('backdrop-text', trouble ?? (state.idleReason === 'ERROR' ? state.lastLoadFailure : null) ?? activity(state));

  byId('caption').hidden = !hasMedia;
  setText('title', state.title ?? 'Untitled');
  setText('activity', activity(state));
  setText('badge', badge(state));
  setText('link', state.isOn && !state.isReachable ? 'Link dropped' : '');
  setText('senders', state.senders.length > 0 ? `Senders: ${[...new Set(state.senders)].join(', ')}` : 'No sender is connected');
}

function badge({ adBreak: ad, preloadedItem, isLive }: State): string {
  if (ad) return ['Ad', ad.title, timecode(Math.ceil(ad.duration - ad.position)), ad.canSkip && 'skippable'].filter(Boolean).join(' · ');
  if (preloadedItem) return `Up next: ${preloadedItem.title ?? 'Untitled'}`;
  return isLive ? 'Live' : '';
}
