// Every event on one time axis, under one filter.
import { byId, make, setText } from '../../../Web/dom';
import { EventList } from '../../../Web/events';
import type { Line } from '../../../Web/lines';
import type { Step, Trace, TraceEvent } from './data';

const GROUPS = {
  Messages: 'Cast messages, and what the TV did',
  Routine: 'Cast messages that only repeat another, or keep a connection going',
  Requests: 'What the page and the receiver fetched and sent',
  Consoles: 'What the page and the receiver logged and threw',
  Actions: 'What each step pressed, and waited for',
};
const TICKS = 400;

interface Entry extends Line {
  time: number;
  step: number;
  /** A step's own line is in none. */
  group?: keyof typeof GROUPS;
}

export class Timeline {
  private readonly list = new EventList<Entry>(byId('list'));
  private readonly filter = byId<HTMLInputElement>('filter');
  private readonly hiddenGroups = new Set<string | undefined>();
  private readonly entries: Entry[];
  private step: Step | undefined;

  constructor(private readonly trace: Trace, choose: (step: Step) => void) {
    this.entries = trace.events.filter(({ kind }) => kind !== 'STEP_ENDED' && kind !== 'PICTURE').map(entryOf);
    byId('groups').append(...Object.entries(GROUPS).map(([group, title]) => this.switchOf(group, title)));
    this.filter.addEventListener('input', () => this.show());
    byId('axis').onclick = ({ clientX }) => {
      const { x, width } = byId('axis').getBoundingClientRect();
      const time = ((clientX - x) / width) * trace.seconds;
      const step = trace.steps.findLast(({ began }) => began <= time);
      if (step) choose(step);
      this.list.scrollTo(this.list.shown.findLastIndex((entry) => entry.time <= time), 0.5);
    };
    setText('length', `${trace.seconds.toFixed(1)} s`);
    this.show();
  }

  choose(step: Step): void {
    this.step = step;
    Object.assign(byId('span').style, { left: this.along(step.began), width: this.along(step.ended - step.began) });
    this.list.mark((entry) => entry.step === step.number);

    // What led to a failure comes just before its step.
    this.list.scrollTo(this.list.shown.findIndex((entry) => entry.step >= step.number), step.outcome === 'Failed' ? 0.25 : 0);
  }

  private along(seconds: number): string {
    return `${(100 * seconds) / (this.trace.seconds || 1)}%`;
  }

  private switchOf(group: string, title: string): HTMLElement {
    const onchange = () => {
      if (!this.hiddenGroups.delete(group)) this.hiddenGroups.add(group);
      this.show();
    };
    const count = this.entries.filter((entry) => entry.group === group).length;
    return make('label', { title }, make('input', { type: 'checkbox', checked: true, onchange }), group, make('small', {}, ` ${count}`));
  }

  private show(): void {
    this.list.show(this.entries.filter(({ group }) => !this.hiddenGroups.has(group)), this.filter.value);
    if (this.filter.value) this.list.scrollTo(0, 0);
    else if (this.step) this.choose(this.step);
    const apart = new Map(this.list.shown.map((entry) => [`${entry.look} ${Math.round((TICKS * entry.time) / this.trace.seconds)}`, entry]));
    byId('ticks').replaceChildren(...[...apart.values()].map(({ look, time }) => {
      const tick = make('i', { className: look });
      tick.style.left = this.along(time);
      return tick;
    }));
  }
}

function entryOf(happened: TraceEvent): Entry {
  const { kind, text, detail, state, isRoutine } = happened;
  const entry = { ...happened, clock: `${happened.time.toFixed(2)} s`, look: '' };
  switch (kind) {
    case 'STEP_BEGAN': return { ...entry, from: 'step', look: 'step' };
    case 'MESSAGE': return { ...entry, group: isRoutine ? 'Routine' : 'Messages', look: isRoutine ? 'routine' : '' };
    case 'TV_STATE': return { ...entry, group: 'Messages', detail: JSON.stringify(state) };
    case 'REQUEST': return { ...entry, group: 'Requests', from: `request of the ${entry.from}`, text: requestText(happened), look: happened.hasFailed ? 'problem' : '' };
    case 'LOG': return { ...entry, group: 'Consoles', from: `console of the ${entry.from}`, text: `[${detail}] ${text}`, detail: null, look: { error: 'problem', warn: 'note' }[detail ?? ''] ?? '' };
    case 'EXCEPTION': return { ...entry, group: 'Consoles', from: `console of the ${entry.from}`, text: `[exception] ${text}`, detail: null, look: 'problem' };
    case 'NOT_CHECKED': return { ...entry, group: 'Actions', text: `Not checked. ${text}`, look: 'note' };
    case 'PROBLEM': return { ...entry, group: 'Messages', look: 'problem' };
    default: return { ...entry, group: 'Actions' };
  }
}

// The status comes first, since a narrow list cuts the address short.
const requestText = ({ text, answeredBy }: TraceEvent) => text.replace(/^(.*) answered (\d+)$/s, '$2 $1') + (answeredBy ? `, answered by ${answeredBy}` : '');
