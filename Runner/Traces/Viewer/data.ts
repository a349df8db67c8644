// What TraceData.cs has put into the file.
import { byId } from '../../../Web/dom';
import type { State } from '../../../Web/state';

export interface Result {
  title: string;
  feature: string;
  outcome: 'PASSED' | 'FAILED' | 'SKIPPED';
  reason?: string;
  place?: string;
  command?: string;
  dropped: string[];
}

export interface Page {
  label: string;
  isTv: boolean;
  picture?: number;
  /** Those of this step and of the one before that lie in the picture, from 0 to 1. */
  presses: { step: number; text: string; x: number; y: number }[];
}

export interface TraceEvent {
  /** In seconds. */
  time: number;
  /** Counts from 1. */
  step: number;
  kind: 'STEP_BEGAN' | 'STEP_ENDED' | 'NOT_CHECKED' | 'ACTION' | 'MESSAGE' | 'REQUEST' | 'LOG' | 'EXCEPTION' | 'TV_STATE' | 'PICTURE' | 'NOTE' | 'PROBLEM';
  from: string;
  to?: string;
  text: string;
  detail?: string;
  isRoutine?: boolean;
  /** If not by its server. */
  answeredBy?: string;
  hasFailed?: boolean;
  boundary?: string;
  namespace?: string;
  state?: State;
  pages?: Page[];
  tvs?: { name: string; state: State }[];
}

export interface Step {
  number: number;
  text: string;
  outcome: string;
  began: number;
  ended: number;
  before?: TraceEvent;
  after?: TraceEvent;
}

export interface Trace {
  result: Result;
  events: TraceEvent[];
  steps: Step[];
  seconds: number;
  pictures: Record<number, string>;
}

export function readTrace(): Trace {
  const [result, ...events] = JSON.parse(byId('events').textContent) as [Result, ...TraceEvent[]];
  const seconds = events.at(-1)?.time ?? 0;
  const starts = events.filter(({ kind }) => kind === 'STEP_BEGAN');
  const outcomes = new Map(events.filter(({ kind }) => kind === 'STEP_ENDED').map(({ step, text }) => [step, text]));
  const moments = events.filter(({ kind }) => kind === 'PICTURE');

  // A check that held at once has no pictures of its own. It changed nothing, so the next ones stand for it.
  const steps = starts.map(({ step, text, time }, index): Step => ({
    number: step,
    text,
    outcome: outcomes.get(step) ?? '',
    began: time,
    ended: starts[index + 1]?.time ?? seconds,
    before: moments.find((each) => (outcomes.has(step) ? each.step >= step : each.step === step && each.text === 'before')),
    after: moments.find((each) => each.step > step || (each.step === step && each.text === 'after')),
  }));
  return { result, events, steps, seconds, pictures: JSON.parse(byId('pictures').textContent) as Record<number, string> };
}
