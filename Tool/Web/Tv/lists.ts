// The devices, the queue and the timeline.
import { byId, make, setText } from '../dom';
import type { Device, Entry, State } from './feed';
import { activity } from './progress';

const MAX_TIMELINE_ROWS = 300;
const CLOCK = new Intl.DateTimeFormat(undefined, { hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 1, hourCycle: 'h23' });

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

export function addToTimeline(entries: Entry[]): void {
  const timeline = byId('timeline');
  const isAtEnd = timeline.scrollTop + timeline.clientHeight >= timeline.scrollHeight - 24;
  timeline.append(...entries.map(rowOf));
  while (timeline.childElementCount > MAX_TIMELINE_ROWS) timeline.firstElementChild?.remove();
  filterTimeline();
  if (isAtEnd) timeline.scrollTop = timeline.scrollHeight;
}

/** Keeps the rows whose line holds every word of the filter. */
export function filterTimeline(): void {
  const words = (byId('filter') as HTMLInputElement).value.toLowerCase().split(' ');
  for (const row of byId('timeline').querySelectorAll('details')) {
    const line = row.firstElementChild?.textContent.toLowerCase() ?? '';
    row.hidden = !words.every((word) => line.includes(word));
  }
}

function rowOf({ time, kind, from, to, summary, payload }: Entry): HTMLElement {
  const line = make('summary', {},
    make('time', { dateTime: time }, CLOCK.format(new Date(time))),
    make('span', {}, to === null ? from : `${from} → ${to}`),
    make('b', {}, summary));
  return make('details', { className: kind.toLowerCase() }, line, make('pre', {}, indented(payload ?? '')));
}

function indented(payload: string): string {
  try {
    return JSON.stringify(JSON.parse(payload), null, 2);
  } catch {
    return payload;
  }
}
