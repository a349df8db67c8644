// Lets time pass on a receiver page: its timers run, and what it plays moves on. ReceiverClock.cs calls this until all has passed.
import { realPause, runFor } from './clock';
import { allMedia, isLoadingMedia, native } from './media';
import { pendingRequests } from './requests';

/** The end of a programme is played, not sought, so that the page hears it as it would on a TV. */
const LAST_SECONDS = 0.1;
const MOST_PAUSES_FOR_MEDIA = 400;
const MOST_PAUSES_FOR_REQUESTS = 100;

const running = () => allMedia().filter((each) => !native(each, 'paused') && !native(each, 'ended') && !each.error && each.readyState > 0);
const secondsLeft = (element: HTMLMediaElement) => native(element, 'duration') - native(element, 'currentTime');

/** Stops early when something begins or ends. `stuck` says why no more can pass. */
export async function pass({ milliseconds, heedsRequests }: { milliseconds: number; heedsRequests: boolean }): Promise<{ passed: number; stuck?: string }> {
  if (!(await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA))) return { passed: 0, stuck: 'its media is still loading' };
  const playing = running().filter((each) => !each.loop).map((element) => ({ element, source: element.currentSrc }));
  if (playing.some(({ element }) => !Number.isFinite(secondsLeft(element)) || !element.seekable.length || !element.seekable.end(0))) {
    return { passed: 0, stuck: 'what it plays is live, or is on a server that allows no seeking' };
  }

  const [count, requests] = [running().length, pendingRequests().length];
  const hasAsked = () => heedsRequests && pendingRequests().length > requests;
  const toEnd = Math.min(...playing.map(({ element }) => (secondsLeft(element) * 1000) / element.playbackRate));
  const passed = await runFor(Math.min(milliseconds, toEnd), () => running().length !== count || isLoadingMedia() || hasAsked());
  for (const { element, source } of playing.filter((each) => each.element.currentSrc === each.source && running().includes(each.element))) {
    const step = Math.min((passed / 1000) * element.playbackRate, secondsLeft(element) - LAST_SECONDS);
    if (step > 0) element.currentTime += step;
    if (passed >= toEnd) await until(() => element.currentSrc !== source || !running().includes(element) || secondsLeft(element) > 2, MOST_PAUSES_FOR_MEDIA);
  }

  await until(() => !hasAsked(), MOST_PAUSES_FOR_REQUESTS);
  await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA);
  return { passed };
}

async function until(holds: () => boolean, mostPauses: number): Promise<boolean> {
  for (let pauses = 0; pauses < mostPauses; pauses++) {
    await realPause(pauses === 0 ? 0 : 20);
    if (holds()) return true;
  }
  return false;
}
