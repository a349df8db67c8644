// Lets time pass on a receiver page: its timers run, and what it plays moves on. ReceiverClock.cs calls this until all has passed.
import { finishAnimations } from './animations';
import { realPause, runFor } from './clock';
import { allMedia, isLoadingMedia, native } from './media';
import { pendingRequests } from './requests';

/** The end of a programme is played, not sought, so that the page hears it as it would on a TV. */
const LAST_SECONDS = 0.1;
const LONGEST_PROGRAMME = 1e9;
const MOST_PAUSES_FOR_MEDIA = 400;
const MOST_PAUSES_FOR_REQUESTS = 100;

const seeming: HTMLMediaElement[] = [];
const running = () => allMedia().filter((each) => !native(each, 'paused') && !native(each, 'ended') && !each.error && each.readyState > 0);
const secondsLeft = (element: HTMLMediaElement) => native(element, 'duration') - native(element, 'currentTime');

/** Stops early when something begins or ends. None passes while its media loads, or if that cannot be moved on. */
export async function pass({ milliseconds, heedsRequests }: { milliseconds: number; heedsRequests: boolean }): Promise<{ passed: number; isLoading?: true; isFixed?: true }> {
  if (!(await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA))) return { passed: 0, isLoading: true };
  const playing = running().filter((each) => !each.loop).map((element) => ({ element, source: element.currentSrc, rate: element.playbackRate }));
  if (playing.some(({ element }) => !(secondsLeft(element) < LONGEST_PROGRAMME) || !element.seekable.length || !element.seekable.end(0))) {
    return { passed: 0, isFixed: true };
  }

  const [count, requests] = [running().length, pendingRequests().length];
  const hasAsked = () => heedsRequests && pendingRequests().length > requests;
  const toEnd = Math.min(...playing.map(({ element, rate }) => (secondsLeft(element) * 1000) / rate));
  seemToPlay();
  const passed = await runFor(Math.min(milliseconds, toEnd), () => running().length !== count || isLoadingMedia() || hasAsked());
  endLingering();
  for (const { element, source, rate } of playing.filter((each) => each.element.currentSrc === each.source && running().includes(each.element))) {
    const step = Math.min((passed / 1000) * rate, secondsLeft(element) - LAST_SECONDS);
    if (step > 0) element.currentTime += step;
    if (passed >= toEnd) await until(() => element.currentSrc !== source || !running().includes(element) || secondsLeft(element) > 2, MOST_PAUSES_FOR_MEDIA);
  }

  await until(() => !hasAsked(), MOST_PAUSES_FOR_REQUESTS);
  await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA);
  return { passed };
}

/** Runs the page's timers through a while, and leaves its media where it is. `endLingering` must follow. */
export async function linger(milliseconds: number): Promise<void> {
  seemToPlay();
  await runFor(milliseconds, () => false);
  finishAnimations();
}

export function endLingering(): void {
  for (const element of seeming.splice(0)) Reflect.deleteProperty(element, 'currentTime');
}

// A player that looks at its position on a timer would take one that stands still for a stall.
function seemToPlay(): void {
  for (const element of running().filter((each) => native(each, 'playbackRate') > 0 && !Object.hasOwn(each, 'currentTime'))) {
    const [began, from, rate] = [performance.now(), element.currentTime, element.playbackRate];
    seeming.push(element);
    Object.defineProperty(element, 'currentTime', {
      configurable: true,
      get: () => (running().includes(element) ? Math.min(from + ((performance.now() - began) / 1000) * rate, element.duration - LAST_SECONDS) : native(element, 'currentTime')),
      set(position: number) {
        endLingering();
        element.currentTime = position;
      },
    });
  }
}

async function until(holds: () => boolean, mostPauses: number): Promise<boolean> {
  for (let pauses = 0; pauses < mostPauses; pauses++) {
    await realPause(pauses === 0 ? 0 : 20);
    if (holds()) return true;
  }
  return false;
}
