// Guesses what an element is for. Its name counts most; its id, classes and tag help when it has none that we know.
import { namesOf } from './search';

/** `score` is 3 for a name that says just this, 2 for one that starts so, and 1 for a hint in the markup. */
export interface Guess {
  role: string;
  score: number;
}

type Rule = [role: string, name: RegExp, markup?: RegExp];

const SPEED = /^((playback )?speed|playback rate)\b|^1(\.0)? ?[x×]$/;

const BUTTONS: Rule[] = [
  ['consent', /^(accept|agree|i agree|i accept|allow all|allow cookies|got it|alle akzeptieren|akzeptieren|tout accepter|accepter|aceptar)\b( all)?( cookies)?/],
  ['stopCasting', /^(stop cast|disconnect|end cast)/],
  ['cast', /^((start|open) )?((google |chrome)?cast(ing)?\b(?! (and|&))|(play|watch) on (tv|chromecast))/, /\b(chrome|google)?cast\b/],
  ['skipAd', /^skip( the)? ad(vert)?\b/, /\bskip ad\b/],
  ['another', /^(play )?next( (video|episode|item|programme|program|title|track|clip))?$/],
  ['toggle', /^(toggle )?(play ?(\/|or|and|-|,)? ?pause|pause ?(\/|or) ?play|⏯)|^toggle play(back)?/],
  ['play', /^(play\b(?! (all|from)\b|.*\b(next|later|trailer)$)|resume\b|replay\b|▶|►|lecture\b|lire\b|abspielen|wiedergabe\b|reproducir|riproduci|afspelen)/, /\bplay\b(?! (all|next|pause))/],
  ['pause', /^(pause\b|⏸|❚❚|pausar?\b|anhalten|mettre en pause|pauzeren)/, /(?<!play )\bpause\b/],
  ['toggle', /^$/, /\bplay ?pause\b/],
  ['unmute', /^(unmute|sound on)\b/],
  ['mute', /^(mute\b|sound off|toggle mute|🔊|🔇)/, /\bmute\b/],
  ['subtitles', /^((show|enable|toggle|turn on) )?(subtitles|(closed )?captions|cc)\b(?! settings)/],
  ['speed', SPEED],
];

const SLIDERS: Rule[] = [
  ['volume', /^(volume|lautstärke|volumen)/, /\bvol(ume)?\b/],
  ['seek', /^(seek|progress|position|scrub|time\b|timeline|(playback|video) (position|progress))/, /\b(seek|seekbar|progress|scrub(ber)?|timeline|position)\b/],
];

const SELECTS: Rule[] = [
  ['other', /^(subtitle|caption)s? (size|style|colou?r|font)|^audio (output|device|quality)/],
  ['subtitles', /^(subtitles?|(closed )?captions|cc)\b( (language|track))?/, /\b(subtitles|captions)\b(?! size)/],
  ['audio', /^(audio|sound ?track)\b( (language|track))?/, /\baudio\b(?! (output|device|quality))/],
  ['speed', SPEED, /\b(speed|playback ?rate)\b/],
];

const CLOCKS: Rule[] = [
  ['remaining', /^remaining/, /\b(remaining|left|tooltip|preview)\b/],
  ['duration', /^(duration|total)/, /\b(duration|total)\b/],
  ['elapsed', /^(elapsed|current time)/, /\b(elapsed|current|position|time)\b/],
];

export const LAUNCHERS = 'google-cast-launcher, button[is="google-cast-button"]';
export const CONTROLS = `${LAUNCHERS}, button, select, input[type="button"], input[type="range"], [role="button"], [role="slider"], [role="switch"], [onclick], a[href="#"]`;

export function guessControl(element: Element): Guess | undefined {
  if (element.matches(LAUNCHERS)) return { role: 'cast', score: 4 };
  if (element.matches('select')) return guess(element, SELECTS);
  return guess(element, element.matches('input[type="range"], [role="slider"]') ? SLIDERS : BUTTONS);
}

export const guessClock = (element: Element): Guess | undefined => guess(element, CLOCKS);

function guess(element: Element, rules: Rule[]): Guess | undefined {
  for (const name of namesOf(element).map((each) => each.toLowerCase().replace(/\s*\(.*\)$/, ''))) {
    for (const [role, pattern] of rules) {
      const match = pattern.exec(name);
      if (match) return { role, score: match[0] === name ? 3 : 2 };
    }
  }

  const markup = [element.localName, element.id, element.getAttribute('class'), element.getAttribute('data-action'), element.getAttribute('data-testid')]
    .join(' | ').replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[-_]+/g, ' ').toLowerCase();
  const role = /\bstop\b/.test(markup) ? undefined : rules.find(([, , hint]) => hint?.test(markup))?.[0];
  return role ? { role, score: 1 } : undefined;
}
