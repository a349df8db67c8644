// Lists what on the page may be a player's control or indicator. Candidate.cs says what each field means.
import { isCovered } from './aim';
import { finishAnimations } from './animations';
import { claimsDevice } from './claims';
import { hasArea, isEnabled, isVisible, textOf } from './elements';
import { areaOf, bodyOf } from './geometry';
import { isAboutCookies, Layout } from './places';
import { hasWords, holdsControls, pressables, shapeOf } from './pressables';
import { isRisky } from './risks';
import { CONTROLS, guessClock, guessControl, type Guess } from './roles';
import { ancestry, findAll, namesOf, tidy } from './search';
import { idSelectorOf, selectorOf } from './selectors';
import { trackOf } from './tracks';

const MOST_CONTROLS = 1500;
const MOST_NEAR = 60;
const MOST_ELSEWHERE = 30;
const CLOCK = /^\d{1,2}(:\d\d){1,2}( ?[/|] ?\d{1,2}(:\d\d){1,2})?$/;
const DECLINES = /^(not now|(maybe |remind me )?later|no,? thank|no$|close$|dismiss|skip$|decline|später|nein|schließen|plus tard|non merci|fermer|ahora no|más tarde|cerrar)/i;
const PLAIN = 3;

type Found = Guess & { element: Element; kind: 'native' | 'listening' | 'delegated' | 'text' };

const ids = new Set<string>();
const wordsBefore = new WeakMap<Element, string>();
let unlisted: Element[] = [];

/** The ids that the page has had at any survey, as selectors. */
export const surveyedIds = (): string[] => [...ids];

/** The controls of the player for which the last survey had no room. */
export const overlooked = (): string[] => unlisted.filter(isVisible).map((element) => selectorOf(element));

/** `device` is a name to look for in the page's text. */
export function survey(device: string | null) {
  finishAnimations();
  for (const element of findAll('[id]')) ids.add(idSelectorOf(element));
  const layout = new Layout();
  const controls = findAll(CONTROLS);
  const natives = new Set([...controls.filter((element) => !element.matches('a')), ...controls].slice(0, MOST_CONTROLS));
  const { own, delegated } = pressables(layout);
  const bodies = new Set([...natives].map(bodyOf));
  const control = (kind: Found['kind']) => (element: Element): Found => ({ element, kind, ...guessFor(element, kind, layout) });
  const around = layout.picture ? ancestry(layout.picture) : [];
  const all = [
    ...[...natives].map(control('native')),
    ...own.filter((element) => !natives.has(element) && !bodies.has(element)).map(control('listening')),
    ...delegated.filter((element) => !bodies.has(element)).map(control('delegated')),
    ...texts(device),
  ].map((found) => ({ ...found, place: layout.placeOf(bodyOf(found.element)), distance: distanceTo(around, found.element), isLaidOut: hasArea(bodyOf(found.element)) }));

  type Ranked = (typeof all)[number];
  // Hidden menus may hold more items than there is room for.
  const likeliest = (a: Ranked, b: Ranked) => b.score - a.score || Number(b.isLaidOut) - Number(a.isLaidOut) || Number(a.kind === 'delegated') - Number(b.kind === 'delegated') || a.distance - b.distance;
  const [near, far] = [false, true].map((isFar) => all.filter(({ place }) => (place === 'elsewhere') === isFar).sort(likeliest)) as [Ranked[], Ranked[]];
  unlisted = near.slice(MOST_NEAR).filter(({ kind, place }) => kind === 'native' && place === 'player').map(({ element }) => element);
  return [...near.slice(0, MOST_NEAR), ...far.slice(0, MOST_ELSEWHERE)].sort(likeliest).map(({ element, role, score, kind, place }) => {
    const [body, shape] = [bodyOf(element), shapeOf(element, layout)];

    // Not its opacity, with which players fade controls that the pointer would bring back.
    const usable = hasArea(body) && body.checkVisibility({ visibilityProperty: true }) && isEnabled(element);
    return {
      role: kind !== 'text' && score < PLAIN && isRisky(element) ? 'risky' : role,
      score,
      selector: selectorOf(element, role !== 'deviceName'),
      name: (kind === 'text' ? textOf(element) : (namesOf(element)[0] ?? '')).slice(0, 60),
      usable,
      kind,
      place,
      shape,
      isReachable: usable && !isCovered(body),
      hasWords: hasWords(element),
      area: areaOf(body),
      track: kind === 'text' ? null : trackOf(element),
    };
  });
}

function guessFor(element: Element, kind: Found['kind'], layout: Layout): Guess {
  const shape = kind === 'native' ? undefined : shapeOf(element, layout);
  const guess = (shape === 'surface' && holdsControls(element) ? undefined : guessControl(element, shape === 'slider')) ?? { role: 'other', score: 0 };

  // "Accept" and "OK" are consent only in a notice about cookies, where any other word may mean the same.
  if (guess.role === 'consent' || (guess.role === 'other' && shape !== 'surface' && layout.placeOf(element) === 'overlay')) {
    if (isAboutCookies(element)) return { role: 'consent', score: Math.max(guess.score, 1) };
    if (guess.role === 'consent') return { role: 'accept', score: 2 };
    return namesOf(element).some((name) => DECLINES.test(name)) ? { role: 'other', score: 2 } : guess;
  }

  // A heading such as "Cast" is no control, although something above it listens.
  return kind === 'delegated' || (shape === 'slider' && !element.matches('[aria-valuenow]')) ? { ...guess, score: Math.min(guess.score, 2) } : guess;
}

function texts(device: string | null): Found[] {
  const short = findAll(':not(html, body, head, head *, script, style, option, a, button, button *, svg *)').filter((element) => element.childElementCount <= 3 && element.textContent.length < 100 && !element.querySelector('button'));
  if (device === null) for (const element of short.filter(isVisible)) wordsBefore.set(element, element.textContent);
  const holds = (element: Element) => device !== null && element.textContent.includes(device);
  const as = (guess: (element: Element) => Guess | undefined) => (element: Element): Found[] => {
    const guessed = guess(element);
    return guessed ? [{ element, kind: 'text', ...guessed }] : [];
  };
  return [
    ...short.filter((element) => CLOCK.test(tidy(element.textContent)) && textOf(element)).flatMap(as((element) => guessClock(element) ?? { role: 'clock', score: 0 })),
    ...short.filter((element) => element.childElementCount === 0).flatMap(as(guessState)),
    ...short.filter(holds).filter((element) => !holdsItDeeper(element, device!)).flatMap(as(() => ({ role: 'deviceName', score: 1 }))),
    ...short.filter((element) => device !== null && !holds(element) && wordsBefore.get(element) !== element.textContent && claimsDevice(element)).flatMap(as(() => ({ role: 'deviceName', score: 0 }))),
  ];
}

// A page may say in words what no button's name tells.
function guessState(element: Element): Guess | undefined {
  const state = /^(paused|playing)\b/i.exec(tidy(element.textContent))?.[1];
  return state ? { role: state.toLowerCase(), score: 2 } : undefined;
}

// In "Casting to <b>Kitchen TV</b>" the sentence is wanted, and not the name alone.
const holdsItDeeper = (element: Element, device: string) => [...element.children].some((child) => child.textContent.includes(device) && tidy(child.textContent) !== device);

/** How far up from the picture one must go to reach something that holds both. */
function distanceTo(aroundPicture: Element[], element: Element): number {
  const around = new Set(ancestry(element));
  return aroundPicture.findIndex((each) => around.has(each));
}
