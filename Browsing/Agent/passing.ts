// Lets time pass on a receiver page. Its timers run while its media only seems to move on, since a player that looks at its
// position on a timer would take one that stands still for a stall. One seek at the end takes the media there.
import { finishAnimations } from './animations';
import { realPause, runFor } from './clock';
import { allMedia, isLoadingMedia, native } from './media';
import { pendingRequests } from './requests';

/** The end of a programme is played, not sought, so that the page hears it as it would on a TV. */
const LAST_SECONDS = 0.1;
const LONGEST_PROGRAMME = 1e9;
const MOST_PAUSES_FOR_MEDIA = 400;
const MOST_PAUSES_FOR_REQUESTS = 100;
const PART_OF_A_STREAM = /\.(m3u8|mpd|m2ts?|ts|m4[sav]|mp[34]|cmf[avt]|aac|[ae]c3|webm|vtt)(\?|$)|\/fragments\(/i;

/** Each element that seems to play, with its speed. */
const ahead = new Map<HTMLMediaElement, number>();

const running = () => allMedia().filter((each) => !native(each, 'paused') && !native(each, 'ended') && !each.error && each.readyState > 0 && !each.loop);
// To wait for each part of a stream would be to download all that is passed over.
const countCalls = () => pendingRequests().filter((url) => !PART_OF_A_STREAM.test(url)).length;
const secondsLeft = (element: HTMLMediaElement) => native(element, 'duration') - element.currentTime;

/** Stops early when something begins or ends. None passes while media loads, or if it cannot be moved on. `arrive` must follow. */
export async function pass({ milliseconds, heedsRequests }: { milliseconds: number; heedsRequests: boolean }): Promise<{ passed: number; isLoading?: true; isFixed?: true }> {
  if ([...ahead.keys()].some((each) => !running().includes(each))) await arrive();
  if (!(await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA))) return { passed: 0, isLoading: true };
  const playing = running().map((element) => ({ element, source: element.currentSrc }));
  if (playing.some(({ element }) => !(secondsLeft(element) < LONGEST_PROGRAMME) || !element.seekable.length || !element.seekable.end(0))) return { passed: 0, isFixed: true };
  seemToPlay();
  const requests = countCalls();
  const hasAsked = () => heedsRequests && countCalls() > requests;
  const hasChanged = () => running().length !== playing.length || isLoadingMedia();
  const toEnd = Math.min(...playing.map(({ element }) => (secondsLeft(element) * 1000) / (ahead.get(element) ?? 1)));
  const passed = await runFor(Math.min(milliseconds, toEnd), () => hasChanged() || hasAsked());
  if (passed >= toEnd || hasChanged()) await arrive();
  if (passed >= toEnd) await until(() => playing.some(({ element, source }) => element.currentSrc !== source || !running().includes(element)) || playing.every(({ element }) => secondsLeft(element) > 2), MOST_PAUSES_FOR_MEDIA);
  await until(() => !hasAsked(), MOST_PAUSES_FOR_REQUESTS);
  return { passed };
}

/** Takes the media to where it seems to be. */
export async function arrive(): Promise<void> {
  const places = [...ahead.keys()].map((element) => [element, element.currentTime] as const);
  stayBehind();
  for (const [element, position] of places) {
    if (position > element.currentTime) element.currentTime = position;
  }
  await until(() => !isLoadingMedia(), MOST_PAUSES_FOR_MEDIA);
}

/** Runs the page's timers through a while, whatever it plays. `stayBehind` must follow. */
export async function linger(milliseconds: number): Promise<void> {
  seemToPlay();
  await runFor(milliseconds, () => false);
  finishAnimations();
}

/** Leaves the media where it really is. */
export function stayBehind(): void {
  for (const element of ahead.keys()) Reflect.deleteProperty(element, 'currentTime');
  ahead.clear();
}

function seemToPlay(): void {
  for (const element of running().filter((each) => native(each, 'playbackRate') > 0 && !ahead.has(each))) {
    const [began, from, rate, source] = [performance.now(), element.currentTime, element.playbackRate, element.currentSrc];
    let position = from;
    ahead.set(element, rate);
    Object.defineProperty(element, 'currentTime', {
      configurable: true,
      get() {
        if (element.currentSrc !== source || element.readyState === 0) return native(element, 'currentTime');
        if (!native(element, 'paused')) position = Math.min(from + ((performance.now() - began) / 1000) * rate, element.duration - LAST_SECONDS);
        return position;
      },
      set(wanted: number) {
        ahead.delete(element);
        Reflect.deleteProperty(element, 'currentTime');
        element.currentTime = wanted;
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
