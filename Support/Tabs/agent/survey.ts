// Lists what on the page may be a player's control or indicator.
import { hasArea, isEnabled } from './elements';
import { CONTROLS, guessClock, guessControl, type Guess } from './roles';
import { ancestry, findAll, namesOf, tidy } from './search';
import { quoted, selectorOf } from './selectors';

const MOST = 60;
const CLOCK = /^\d{1,2}(:\d\d){1,2}( ?\/ ?\d{1,2}(:\d\d){1,2})?$/;

/** `device` is a name to look for in the page's text. */
export function survey(device: string | null) {
  const video = findAll('video').sort((a, b) => b.clientWidth - a.clientWidth)[0];
  const texts = findAll('span, div, p, output, time, h1, h2, h3, strong').filter((element) => element.childElementCount <= 2 && element.textContent.length < 100);
  const holds = (element: Element) => device !== null && element.textContent.includes(device);
  const guesses: [Element, Guess | undefined][] = [
    ...findAll(CONTROLS).map((element): [Element, Guess] => [element, guessControl(element) ?? { role: 'other', score: 0 }]),
    ...texts.filter((element) => CLOCK.test(tidy(element.textContent))).map((element): [Element, Guess | undefined] => [element, guessClock(element)]),
    ...texts.filter((element) => element.childElementCount === 0).map((element): [Element, Guess | undefined] => [element, guessState(element)]),
    ...texts.filter(holds).filter((element) => !holdsItDeeper(element, device!)).map((element): [Element, Guess] => [element, { role: 'deviceName', score: 1 }]),
  ];
  return guesses
    .flatMap(([element, guess]) => (guess ? [{ element, ...guess, distance: distanceBetween(element, video) }] : []))
    .sort((a, b) => b.score - a.score || a.distance - b.distance)
    .slice(0, MOST)
    .map(({ element, role, score }) => ({
      role,
      score,
      selector: selectorOf(element),
      name: (role === 'deviceName' ? tidy(element.textContent) : (namesOf(element)[0] ?? '')).slice(0, 60),
      // Not its opacity, with which players fade controls that the pointer would bring back.
      usable: hasArea(element) && element.checkVisibility({ visibilityProperty: true }) && isEnabled(element),
      marks: ['cast', 'mute', 'unmute'].includes(role) ? marksOf(element) : [],
    }));
}

// A page may say in words what no button's name tells.
function guessState(element: Element): Guess | undefined {
  const state = /^(paused|playing)\b/i.exec(tidy(element.textContent))?.[1];
  return state ? { role: state.toLowerCase(), score: 2 } : undefined;
}

// In "Casting to <b>Kitchen TV</b>" the sentence is wanted, and not the name alone.
const holdsItDeeper = (element: Element, device: string) =>
  [...element.children].some((child) => child.textContent.includes(device) && tidy(child.textContent) !== device);

/** The classes and attributes by which an element may show its state. */
const marksOf = (element: Element) => [
  ...[...element.classList].map((name) => `.${CSS.escape(name)}`),
  ...[...element.attributes].filter(({ name }) => /^(data-|aria-pressed)/.test(name)).map(({ name, value }) => `[${name}=${quoted(value)}]`),
];

/** How far up from the video one must go to reach something that holds both. */
function distanceBetween(element: Element, video: Element | undefined): number {
  const around = new Set(ancestry(element));
  return video ? ancestry(video).findIndex((each) => around.has(each)) : 0;
}
