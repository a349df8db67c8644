// The trace viewer.
import { byId, make, setText } from '../../../Web/dom';
import { readTrace, type Step } from './data';
import { showScreens } from './screens';
import { Timeline } from './timeline';

const SIGNS: Record<string, string> = { Passed: '✓', Failed: '✗', NotChecked: '?', Skipped: '–' };

function start(): void {
  byId('no-script').remove();
  byId('viewer').hidden = false;
  const trace = readTrace();
  const { result, steps } = trace;
  document.title = `${result.title} · Trace`;
  document.body.className = result.outcome;
  setText('title', result.title);
  setText('outcome', result.outcome.toLowerCase());
  setText('place', [result.feature, result.place].filter(Boolean).join(' · '));
  setText('reason', result.reason ?? '');
  setText('command', result.command ?? '');
  setText('dropped', result.dropped.length > 0 ? `To stay within its limits, this trace has dropped the oldest ${result.dropped.join(', ')}.` : '');
  byId('again').hidden = !result.command;
  byId('large').onclick = () => byId<HTMLDialogElement>('large').close();

  const timeline = new Timeline(trace, choose);
  const rows = new Map(steps.map((step) => [step, make('li', { className: step.outcome, role: 'option', onclick: () => choose(step) },
    make('b', { role: 'img', ariaLabel: step.outcome }, SIGNS[step.outcome] ?? ''),
    make('span', {}, step.text),
    make('small', {}, `${(step.ended - step.began).toFixed(1)} s`))]));
  byId('steps').append(...rows.values());

  let chosen = 0;
  function choose(step: Step | undefined): void {
    if (!step) return;
    chosen = steps.indexOf(step);
    for (const [each, row] of rows) row.ariaSelected = String(each === step);
    rows.get(step)!.scrollIntoView({ block: 'nearest' });
    showScreens(trace, step);
    timeline.choose(step);
  }

  addEventListener('keydown', (event) => {
    const by = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!by || event.altKey || event.metaKey || (event.target as Element).matches('input[type=search], .opened pre, dialog *')) return;
    event.preventDefault();
    choose(steps[chosen + by]);
  });
  choose(steps.find(({ outcome }) => outcome === 'Failed') ?? steps.at(-1));
}

addEventListener('DOMContentLoaded', start);
