// What the suite adds to every document: an agent that looks at the page, and the transport to the fake.
import { aim, isCovered, landed, wake } from './aim';
import { advanceAnimations, finishAnimations } from './animations';
import { watchForChange } from './changes';
import { shownErrors } from './claims';
import { finishHover, installClock, skip } from './clock';
import { spellOutErrors } from './console';
import { downloads, watchDownloads } from './downloads';
import { choose, describe, isVisible } from './elements';
import { demands, fill, stored } from './forms';
import { guard, prepareGuard } from './guard';
import { loadProgress } from './load';
import { looks } from './looks';
import { isLoadingMedia, isPlayingMedia, operate, readMedia, trackMedia } from './media';
import { arrive, linger, pass, stayBehind } from './passing';
import { coverOf, showVideo } from './picture';
import { watchListeners } from './pressables';
import { receiverStart, unfetchedScripts } from './receiver';
import { control } from './remote';
import { reportMedia } from './reports';
import { agedRequests } from './requests';
import { findAll } from './search';
import { selectorOf, trustOnlyIds } from './selectors';
import { watchShadows } from './shadows';
import { hasSubtitles, shownCues, signsOfSubtitles, subtitleTexts, wordsOnScreen } from './subtitles';
import { overlooked, survey, surveyedIds } from './survey';
import { linksAway, takeDown } from './teardown';
import { blot, layOut } from './texts';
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
  surveyedIds,
  overlooked,
  trustOnlyIds,
  shownErrors,
  signsOfSubtitles,
  takeDown,
  linksAway,
  looks,
  guard,
  stopLastWrites,
  keepWorkersInPage,
  demands,
  fill,
  layOut,
  blot,
  stored,
  finishAnimations,
  skipAndFinishAnimations: (milliseconds: number) => skip(milliseconds).then(finishAnimations),
  uncovered: (selector: string) => findAll(selector).filter((each) => isVisible(each) && !isCovered(each)).map(describe),
  selectorsOf: (selector: string) => findAll(selector).filter(isVisible).map((each) => selectorOf(each)),
  troubles,
  hasSdkPart: () => [Boolean(Reflect.get(window, 'cast')?.framework ?? Reflect.get(window, 'chrome')?.cast)],
  parsed: () => document.readyState !== 'loading',
  media: readMedia,
  showVideo,
  pass,
  linger,
  arrive,
  stayBehind,
  receiverStart,
  unfetchedScripts,
  control,
  coverOf,
  wordsOnScreen,
  shownCues,
  hasSubtitles,
  subtitleTexts,
  activity: () => ({
    loading: document.readyState === 'loading' || isLoadingMedia(),
    pending: agedRequests(),
    fetched: downloads().count,
  }),
  isAtRest: () => !isPlayingMedia(),
  hurry: (milliseconds: number) => skip(milliseconds).then(() => advanceAnimations(milliseconds)),
  manifests: () => downloads().manifests,
  load: loadProgress,
  find: (selector: string) => findAll(selector).map(describe),
};

export function installAgent(send: (message: string) => void): void {
  installClock();
  watchDownloads();
  trackMedia();
  watchShadows();
  watchListeners();
  prepareGuard();
  spellOutErrors();
  watchForTrouble();
  const run = async (name: keyof typeof commands | 'reportMedia', json: string) => {
    if (name === 'reportMedia') return JSON.stringify(reportMedia(send) ?? null);
    if (['aim', 'find', 'survey'].includes(name)) await finishHover();
    if (!['landed', 'layOut'].includes(name)) watchForChange(() => send('changed'));
    return JSON.stringify((await (commands[name] as (argument: unknown) => unknown)(JSON.parse(json))) ?? null);
  };
  Object.defineProperty(window, Symbol.for('castacceptance.agent'), { value: run, configurable: true });
}
