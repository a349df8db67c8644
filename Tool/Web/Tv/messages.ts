// The list of messages. It follows the newest, unless the reader has scrolled away from it.
import { byId, setText } from '../../../Web/dom';
import { EventList } from '../../../Web/events';
import type { Line } from '../../../Web/lines';
import type { Entry } from './feed';

const MOST_LINES = 20_000;
const MOST_CHARACTERS = 25_000_000;
const CLOCK = new Intl.DateTimeFormat(undefined, { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' });

const list = new EventList<Line>(byId('timeline'));
const filter = byId<HTMLInputElement>('filter');
let lines: Line[] = [];
let characters = 0;

export function clearMessages(): void {
  [lines, characters] = [[], 0];
  setText('dropped', '');
}

/** `hasGap` says that the server has forgotten some that came before these. */
export function addMessages(entries: Entry[], hasGap: boolean): void {
  for (const { time, kind, summary, payload, ...rest } of entries) {
    lines.push({ ...rest, clock: CLOCK.format(new Date(time)), text: summary, detail: kind === 'MESSAGE' ? payload : null, look: kind.toLowerCase() });
    characters += lines.at(-1)!.detail?.length ?? 0;
  }
  const count = lines.length;
  while (lines.length > MOST_LINES || characters > MOST_CHARACTERS) characters -= lines.shift()!.detail?.length ?? 0;
  if (hasGap || lines.length < count) setText('dropped', 'Some earlier messages have been dropped.');
  show(list.isAtEnd);
}

function show(toEnd: boolean): void {
  list.show(lines, filter.value);
  if (toEnd) list.scrollTo(list.shown.length, 0);
}

filter.addEventListener('input', () => show(true));
