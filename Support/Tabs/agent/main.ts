// What the suite adds to every document: an agent that looks at the page, and the transport to the fake.
import { aim, landed, wake } from './aim';
import { watchForChange } from './changes';
import { installClock, skip } from './clock';
import { spellOutErrors } from './console';
import { choose, describe } from './elements';
import { loadProgress } from './load';
import { isLoadingMedia, operate, readMedia, trackMedia } from './media';
import { showVideo } from './picture';
import { pendingRequests } from './requests';
import { findAll } from './search';
import { survey } from './survey';
import { troubles, watchForTrouble } from './troubles';

export { installTransport } from './transport';

const commands = {
  aim,
  landed,
  wake,
  skip,
  choose,
  operate,
  survey,
  troubles: () => troubles,
  parsed: () => document.readyState !== 'loading',
  media: readMedia,
  showVideo,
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
  spellOutErrors();
  watchForTrouble();
  const run = async (name: keyof typeof commands, json: string) => {
    if (name !== 'landed') watchForChange(() => send('changed'));
    return JSON.stringify((await (commands[name] as (argument: unknown) => unknown)(JSON.parse(json))) ?? null);
  };
  Object.defineProperty(window, Symbol.for('castacceptance.agent'), { value: run, configurable: true });
  send(`opened ${location.href}`);
}
