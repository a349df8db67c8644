// Lets a step skip the page's time forward, so that a timeout is reached without waiting for it.
// Until then timers are the browser's own; we only note when each is due.
interface Timer {
  handle: number;
  due: number;
  period: number | null;
  setAt: number;
  run: () => void;
}

const realNow = performance.now.bind(performance);
const realDateNow = Date.now;
const realSetTimeout = window.setTimeout.bind(window);
const realSetInterval = window.setInterval.bind(window);
const realClear = window.clearTimeout.bind(window);
const timers = new Map<number, Timer>();
let skipped = 0;
let movedAt: number | undefined;

/** Pop-overs open within this time of the pointer's arrival, and bars hide later. */
const LONGEST_HOVER_DELAY = 700;
const MOST_SLICES = 3600;

export function installClock(): void {
  window.setTimeout = tracking(realSetTimeout, false);
  window.setInterval = tracking(realSetInterval, true);
  window.clearTimeout = window.clearInterval = (id?: number) => {
    realClear(timers.get(id!)?.handle ?? id);
    timers.delete(id!);
  };
  Date.now = () => realDateNow() + skipped;
  const realFrame = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (draw) => realFrame((time) => draw(time + skipped));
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
    const timer = { handle: id, due: realNow() + wait, period: repeats ? wait : null, setAt: realNow(), run };
    timers.set(id, timer);
    return id;
  };
}

/** As when a laptop wakes: each timer that fell due runs once, in order, and the others come sooner. */
export function skip(milliseconds: number): Promise<void> {
  advance(milliseconds);
  for (const timer of [...timers.values()].sort((a, b) => a.due - b.due)) {
    realClear(timer.handle);
    timer.handle = realSetTimeout(() => {
      if (timer.period !== null) timer.handle = realSetInterval(timer.run, timer.period);
      timer.run();
    }, Math.max(0, timer.due - realNow()));
  }
  return realPause(0);
}

/** Lives through the time second by second, so that a timer which counts is run for each. Returns how much has passed. */
export async function runFor(milliseconds: number, isInterrupted: () => boolean): Promise<number> {
  const { port1, port2 } = new MessageChannel();
  const slice = Math.max(1000, milliseconds / MOST_SLICES);
  let passed = 0;
  do {
    const step = Math.min(slice, milliseconds - passed);
    advance(step);
    passed = step < slice ? milliseconds : passed + step;
    for (const [id, timer] of [...timers].filter(([, { due }]) => due <= realNow()).sort(([, a], [, b]) => a.due - b.due)) {
      if (timers.has(id)) runNow(timer);
    }

    // A turn of the event loop, which a nested timer would stretch to 4 ms.
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  } while (passed < milliseconds && !isInterrupted());
  await skip(0);
  return passed;
}

export const everyRealInterval = (action: () => void, milliseconds: number): void => void realSetInterval(action, milliseconds);

export const realPause = (milliseconds: number): Promise<void> => new Promise((resolve) => realSetTimeout(resolve, milliseconds));

function advance(milliseconds: number): void {
  if (skipped === 0 && milliseconds > 0) shiftOtherClocks();
  skipped += milliseconds;
  for (const timer of timers.values()) timer.due -= milliseconds;
}

function runNow(timer: Timer): void {
  realClear(timer.handle);
  try {
    timer.run();
  } catch (error) {
    reportError(error);
  }
}

export function expectHover(): void {
  movedAt = realNow();
}

/** Ends the short waits that the pointer's last move began, as if it had rested there. */
export async function finishHover(): Promise<void> {
  if (movedAt === undefined) return;
  const begun = [...timers.values()].filter(({ period, setAt, due }) => period === null && setAt >= movedAt! && due - setAt <= LONGEST_HOVER_DELAY);
  movedAt = undefined;
  for (const timer of begun.sort((a, b) => a.due - b.due)) {
    realClear(timer.handle);
    timer.handle = realSetTimeout(timer.run);
  }
  if (begun.length > 0) await new Promise((resolve) => realSetTimeout(resolve));
}

function shiftOtherClocks(): void {
  performance.now = () => realNow() + skipped;

  // Some frameworks ignore an event that seems older than its listener.
  const { get: stamp } = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp')!;
  Object.defineProperty(Event.prototype, 'timeStamp', { get(this: Event) { return (stamp!.call(this) as number) + skipped; } });
  window.Date = new Proxy(Date, {
    construct: (type, parts, derived) => Reflect.construct(type, parts.length > 0 ? parts : [Date.now()], derived),
  });
}
