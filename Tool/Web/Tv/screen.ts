// What the chosen device shows: its picture, and the words over it.
import { byId, setText } from '../../../Web/dom';
import { Screen } from '../../../Web/screen';
import type { State } from '../../../Web/state';
import type { Device } from './feed';
import { showPicture } from './picture';

const screen = new Screen(byId('screen'));

export function showScreen({ name, state }: Device, isMoving: boolean, hasOwnPage: boolean): void {
  // A receiver page plays the media itself, in a frame over this screen or in a tab of its own.
  const ours: State = hasOwnPage ? { ...state, playerState: 'IDLE', url: null, mediaJson: null, adBreak: null, tracks: [] } : state;
  const trouble = showPicture(ours, isMoving, byId<HTMLInputElement>('sound').checked);
  screen.show(name, state, !byId('video').hidden, trouble);
  setText('senders', state.senders.length > 0 ? `Senders: ${[...new Set(state.senders)].join(', ')}` : 'No sender is connected');
}
