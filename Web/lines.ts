// One line of a list of events. A Cast message is an arrow between lanes.
import { make } from './dom';

export interface Line {
  /** As it is shown. */
  clock: string;
  from: string;
  to?: string | null;
  text: string;
  /** What opens, such as a whole message. */
  detail?: string | null;
  /** Of a message, as Boundary.cs names it. */
  boundary?: string | null;
  namespace?: string | null;
  /** Its classes in events.css. */
  look: string;
}

export const LANES = ['Page', 'Browser', 'TV', 'Others'];

const STANDARD = 'urn:x-cast:com.google.cast.';
const LONGEST_TEXT = 400;

export const routeOf = ({ from, to }: Line): string => (to ? `${from} → ${to}` : from);

export function rowOf(line: Line): HTMLElement {
  const channel = line.namespace?.startsWith('urn:') && !line.namespace.startsWith(STANDARD) ? ` on ${line.namespace}` : '';
  const route = make('span', { className: 'route', title: routeOf(line) }, routeOf(line));
  const lanes = lanesOf(line);
  if (lanes) {
    route.classList.add('arrow', lanes[0] < lanes[1] ? 'right' : 'left');
    route.style.setProperty('--from', String(Math.min(...lanes)));
    route.style.setProperty('--to', String(Math.max(...lanes)));
  }
  return make('div', { className: `line ${line.look}`, role: 'option' },
    make('time', {}, line.clock), route, make('span', { className: 'text' }, make('b', {}, line.text.slice(0, LONGEST_TEXT)), channel));
}

function lanesOf({ boundary, from, to }: Line): [number, number] | undefined {
  const senderLane = (name: string | null | undefined) => (name?.includes('browser') ? 1 : 3);
  switch (boundary) {
    case 'PAGE_TO_BROWSER': return [0, 1];
    case 'BROWSER_TO_PAGE': return [1, 0];
    case 'TO_DEVICE': return [senderLane(from), 2];
    case 'FROM_DEVICE': return [2, senderLane(to)];
    case 'TO_RECEIVER': return [2, 3];
    case 'FROM_RECEIVER': return [3, 2];
    default: return undefined;
  }
}
