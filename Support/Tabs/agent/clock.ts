// Lets a step skip the page's time forward, so that a timeout is reached without waiting for it.
// Until then timers are the browser's own; we only note when each is due.
interface Timer {
  handle: number;
  due: number;
  period: number | null;
  run: () => void;
}

const realNow = performance.now.bind(performance);
const realDateNow = Date.now;
const realSetTimeout = window.setTimeout.bind(window);
const realSetInterval = window.setInterval.bind(window);
const realClear = window.clearTimeout.bind(window);
const timers = new Map<number, Timer>();
let skipped = 0;

export function installClock(): void {
  window.setTimeout = tracking(realSetTimeout, false);
  window.setInterval = tracking(realSetInterval, true);
  window.clearTimeout = window.clearInterval = (id?: number) => {
    realClear(timers.get(id!)?.handle ?? id);
    timers.delete(id!);
  };
  Date.now = () => realDateNow() + skipped;
}

function tracking(schedule: typeof window.setTimeout, repeats: boolean): typeof window.setTimeout {
  return (action: TimerHandler, delay?: number, ...rest: unknown[]) => {
    if (typeof action !== 'function') return schedule(action, delay);
    const wait = Number(delay) || 0;
    const run = () => {
      if (repeats) timer.due = realNow() + wait;
      else timers.delete(id);
      action.apply(window, rest);
    };
    const id = schedule(run, delay);
    const timer = { handle: id, due: realNow() + wait, period: repeats ? wait : null, run };
    timers.set(id, timer);
    return id;
  };
}

/** As when a laptop wakes: each timer that fell due runs once, in order, and the others come sooner. */
export function skip(milliseconds: number): Promise<void> {
  if (skipped === 0) shiftOtherClocks();
  skipped += milliseconds;
  for (const timer of [...timers.values()].sort((a, b) => a.due - b.due)) {
    realClear(timer.handle);
    timer.due -= milliseconds;
    timer.handle = realSetTimeout(() => {
      if (timer.period !== null) timer.handle = realSetInterval(timer.run, timer.period);
      timer.run();
    }, Math.max(0, timer.due - realNow()));
  }
  return new Promise((resolve) => realSetTimeout(resolve));
}

function shiftOtherClocks(): void {
  performance.now = () => realNow() + skipped;
  window.Date = new Proxy(Date, {
    construct: (type, parts, derived) => Reflect.construct(type, parts.length > 0 ? parts : [Date.now()], derived),
  });
}
