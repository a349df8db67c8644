// What a page says in words about the TV that it casts to, and about its own troubles.
import { isVisible, textOf } from './elements';
import { centreOf, topElementAt } from './geometry';
import { markupOf } from './roles';
import { ancestry, findAll, tidy } from './search';

const CASTING_TO = /^(?:now |currently )?(?:casting|connected|playing|streaming|watching)(?: .+)? (?:to|on):? (.+)$/i;
const ANY_DEVICE = /^((a|the|your|another) )?((google|remote|external|big|cast) )*(tv|television|chromecast|cast|device|receiver|screen)( device)?\W*$/i;
const UNFILLED = /\b(undefined|null)\b|\[object |\{\{|\$\{|\{\w+\}|%s\b/;
const ERRORS = '[role="alert"], [role="alertdialog"], [class*="error" i], [id*="error" i]';
const LONGEST_ERROR = 300;

/** Whether it has a place for the name of one device, whatever stands there. */
export function claimsDevice(element: Element): boolean {
  const text = tidy(element.textContent);
  const name = CASTING_TO.exec(text)?.[1] ?? (UNFILLED.test(text) || /\b(device|receiver|friendly) name\b/.test(markupOf(element)) ? text : '');
  return name !== '' && !ANY_DEVICE.test(name) && ![...element.children].some((child) => tidy(child.textContent) === text);
}

/** The errors that a viewer can read. One that is not marked as such still counts if it is a sentence on a video at rest. */
export function shownErrors(): string[] {
  const wordsIn = (elements: Element[], least: number) => elements
    .filter((each) => !elements.some((inner) => inner !== each && ancestry(inner).includes(each)))
    .map(textOf)
    .filter((text) => text.split(' ').length >= least && text.length <= LONGEST_ERROR);
  const marked = wordsIn(findAll(ERRORS).filter((each) => isVisible(each) && textOf(each)), 2);
  const resting = (findAll('video') as HTMLVideoElement[]).filter((video) => video.readyState === 0);
  return marked.length > 0 ? marked : wordsIn(resting.flatMap((video) => topElementAt(centreOf(video)) ?? []), 4);
}
