// The devices and the queue.
import { byId, make, setText } from '../../../Web/dom';
import { activity, type State } from '../../../Web/state';
import type { Device } from './feed';

export function showDevices(devices: Device[], chosen: Device | undefined, choose: (id: string) => void): void {
  const list = byId('devices');
  const ids = devices.map((device) => device.id).join();
  // Made again only when they differ, so that the focus stays.
  if (list.dataset.ids !== ids) {
    list.dataset.ids = ids;
    list.replaceChildren(...devices.map(({ id, name }) =>
      make('button', { id, onclick: () => choose(id) }, make('b', {}, name), make('span', { id: `doing-${id}` }))));
  }
  for (const { id, state } of devices) {
    byId(id).ariaPressed = String(id === chosen?.id);
    byId(id).dataset.state = state.isReachable ? state.playerState : 'GONE';
    setText(`doing-${id}`, [activity(state), state.title].filter(Boolean).join(' · '));
  }
}

export function showQueue({ queue, currentItem }: State): void {
  byId('queue').replaceChildren(...queue.map(({ itemId, title }) =>
    make('li', { ariaCurrent: String(itemId === currentItem?.itemId) }, title ?? 'Untitled')));
}
