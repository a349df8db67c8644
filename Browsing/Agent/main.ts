// What the suite adds to every document: an agent that looks at the page, and the transport to the fake.
import { aim, isCovered, landed, wake } from './aim';
import { finishAnimations } from './animations';
import { watchForChange } from './changes';
import { finishHover, installClock, skip } from './clock';
import { spellOutErrors } from './console';
import { choose, describe, isVisible } from './elements';
import { conceal, demands, fill, stored, texts } from './forms';
import { guard, prepareGuard } from './guard';
import { loadProgress } from './load';
import { looks } from './looks';
import { isLoadingMedia, operate, readMedia, trackMedia } from './media';
import { pass } from './passing';
import { showVideo } from './picture';
import { watchListeners } from './pressables';
import { hasSubtitles, receiverStart, unfetchedScripts, wordsOnScreen } from './receiver';
import { pendingRequests } from './requests';
import { findAll } from './search';
import { selectorOf } from './selectors';
import { watchShadows } from './shadows';
import { survey } from './survey';
import { troubles, watchForTrouble } from './troubles';
import { keepWorkersInPage, stopLastWrites } from './writes';

export { installTransport } from './transport';
export { watchWrites } from './writes';

const commands = {
  aim,
  landed,
  wake,
  skip,
  choose,
  operate,
  survey,
  looks,
  guard,
  stopLastWrites,
  keepWorkersInPage,
  demands,
  fill,
  conceal,
  texts,
  stored,
  finishAnimations,
  hurry: (milliseconds: number) => skip(milliseconds).then(finishAnimations),
  uncovered: (selector: string) => findAll(selector).filter((each) => isVisible(each) && !isCovered(each)).map(describe),
  selectorsOf: (selector: string) => findAll(selector).filter(isVisible).slice(0, 1).map((each) => selectorOf(each)),
  troubles: () => troubles,
  parsed: () => document.readyState !== 'loading',
  media: readMedia,
  showVideo,
  pass,
  receiverStart,
  unfetchedScripts,
  wordsOnScreen,
  hasSubtitles,
  activity: () => ({
    loading: document.readyState === 'loading' || isLoadingMedia() || pendingRequests().length > 0,
    fetched: performance.getEntriesByType('resource').length,
  }),
  manifests: () => performance.getEntriesByType('resource').map(({ name }) => name).filter((url) => /\.(m3u8|mpd)\b/i.test(url)),
  load: loadProgress,
  find: (selector: string) => findAll(selector).map(describe),
};

export function installAgent(send: (message: string) => void): void {
  installClock();
  trackMedia();
  watchShadows();
  watchListeners();
  prepareGuard();
  spellOutErrors();
  watchForTrouble();
  const run = async (name: keyof typeof commands, json: string) => {
    if (['aim', 'find', 'survey'].includes(name)) await finishHover();
    if (name !== 'landed') watchForChange(() => send('changed'));
    return JSON.stringify((await (commands[name] as (argument: unknown) => unknown)(JSON.parse(json))) ?? null);
  };
  Object.defineProperty(window, Symbol.for('castacceptance.agent'), { value: run, configurable: true });
}
