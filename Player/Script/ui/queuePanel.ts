import type { QueueEntry } from '../cast/queue';
import type { Player } from '../player';
import { button, element, fromTemplate, showText, whenChanged } from './dom';
import { Menu, type Choice } from './menu';

const repeatModes: Choice[] = [
  ['REPEAT_OFF', 'Off'],
  ['REPEAT_ALL', 'All'],
  ['REPEAT_SINGLE', 'One'],
  ['REPEAT_ALL_AND_SHUFFLE', 'All, shuffled'],
];

export function queuePanel(player: Player, changed: () => void): () => void {
  const previous = button('#previous', () => player.tv?.queue.previous());
  const next = button('#next', () => player.tv?.queue.next());
  const shuffle = button('#shuffle', () => player.tv?.queue.shuffle());
  const repeat = new Menu('#repeat', mode => player.tv?.queue.setRepeatMode(mode), changed);
  const showEntries = whenChanged((entries: QueueEntry[]) =>
    element('#queue-items').replaceChildren(...entries.map((entry, index) => row(player, entry, entries[index - 1], entries[index + 1]))));

  return () => {
    const queue = player.tv?.queue.view();
    element('#queue').hidden = !queue;
    showText(element('#up-next'), queue?.upNext && `Up next: ${queue.upNext}`);
    showEntries(queue?.entries ?? []);
    if (!queue) return;

    previous.disabled = !queue.hasPrevious;
    next.disabled = !queue.hasNext;
    shuffle.disabled = queue.entries.length < 2;
    repeat.show(repeatModes, queue.repeatMode, true);
  };
}

function row(player: Player, { id, title, current }: QueueEntry, before?: QueueEntry, after?: QueueEntry): HTMLElement {
  const item = fromTemplate('#queue-item-template');
  const action = (selector: string, label: string, onClick: () => unknown) =>
    Object.assign(button(selector, onClick, item), { ariaLabel: label, title: label });

  action('.jump', `Jump to ${title}`, () => player.tv?.queue.jumpTo(id)).textContent = title;
  action('.move-up', `Move ${title} earlier`, () => before && player.tv?.queue.moveBefore(id, before.id)).disabled = !before;
  action('.move-down', `Move ${title} later`, () => after && player.tv?.queue.moveBefore(after.id, id)).disabled = !after;
  action('.remove', `Remove ${title}`, () => player.tv?.queue.remove(id));
  item.dataset.title = title;
  if (current) item.ariaCurrent = 'true';
  return item;
}
