// Guesses what an element is for. Its name counts most; its id, classes and tag help when it has none that we know.
import { namesOf } from './search';

/** `score` is 3 for a name that says just this, 2 for one that starts so, and 1 for a hint in the markup. */
export interface Guess {
  role: string;
  score: number;
}

type Rule = [role: string, name: RegExp, markup?: RegExp];

const SPEED = /^((playback )?speed|play(back)? (rate|speed))\b|^1(\.0)? ?[x×]$/;
const WHAT = '( (the |this )?(video|audio|movie|film|media|episode|stream|clip|playback|now|button))?';
const WHERE = '( (to|on)( a| the| your)? (tv|(remote |cast )?device|chromecast)| button)?';

const BUTTONS: Rule[] = [
  ['consent', /^(accept|agree|i agree|i accept|allow|got it|ok|(alle )?(akzeptieren|zustimmen)|(tout )?accepter|j.accepte|aceptar|accetta|aceitar|(alles )?accepteren|akceptuję|godkänn)( (all|tout|todo|todas|tutto|tutti|tudo|alla))?( cookies)?( (and|&) (close|continue))?(?!\p{L})/u],
  ['unwanted', /^((enter|exit|toggle|web) )?(full ?screen|picture.in.picture|pip\b|airplay|screenshot|quality|\d{3,4}p\b|stop$|theat(er|re)|mini ?player)/, /\b(full ?screen|pip|airplay|screenshot|quality)\b/],
  ['stopCasting', /^(stop|end) cast(ing)?|^disconnect/],
  ['cast', new RegExp(`^((start|open) )?((google |chrome)?cast(ing)?\\b(?! (and|&))${WHAT}${WHERE}|(play|watch) on (tv|chromecast))`), /\b(chrome|google)?cast(button)?\b/],
  ['skipAd', /^skip( the)? ad(vert)?\b/, /\bskip ad\b/],
  ['another', /^(play )?next( (video|episode|item|programme|program|title|track|clip))?$/],
  ['toggle', /^(toggle )?(play ?(\/|or|and|-|,)? ?pause|pause ?(\/|or) ?play|⏯)|^toggle play(back)?/],
  ['play', new RegExp(`^(play\\b(?! (all|from|speed)\\b|.*\\b(next|later|trailer)$)|resume\\b|replay\\b|▶|►|lecture\\b|lire\\b|abspielen|wiedergabe\\b|reproducir|reproduzir|riproduci|afspelen)${WHAT}`), /\bplay\b(?! (all|next|(and )?pause))/],
  ['pause', new RegExp(`^(pause\\b|⏸|❚❚|pausar?\\b|anhalten|mettre en pause|pauzeren)${WHAT}`), /(?<!play |play and )\bpause\b/],
  ['toggle', /^$/, /\bplay ?(and )?pause\b/],
  ['unmute', new RegExp(`^(unmute|sound on)\\b( sound)?${WHAT}`)],
  ['mute', new RegExp(`^(mute\\b(/unmute| sound)?|sound off|toggle mute|🔊|🔇)${WHAT}`), /\bmute\b/],
  ['subtitles', /^((show|enable|toggle|turn on) )?(subtitles|(closed )?captions|cc)\b(?! settings)/],
  ['speed', SPEED],
];

const SLIDERS: Rule[] = [
  ['volume', /^(volumen?|lautstärke)( (level|slider|control))?/, /\bvol(ume)?\b/],
  ['seek', /^(seek|progress|position|scrub|time\b|timeline|(playback|video) (position|progress))( ?(bar|slider))?/, /\b(seek|seekbar|progress|scrub(ber)?|timeline|position)\b/],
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

export function guessControl(element: Element, isSlider = false): Guess | undefined {
  if (element.matches(LAUNCHERS)) return { role: 'cast', score: 4 };
  if (element.matches('select')) return guess(element, SELECTS);
  return guess(element, isSlider || element.matches('input[type="range"], [role="slider"]') ? SLIDERS : BUTTONS);
}

export const guessClock = (element: Element): Guess | undefined => guess(element, CLOCKS);

function guess(element: Element, rules: Rule[]): Guess | undefined {
  for (const name of namesOf(element).map((each) => each.toLowerCase().replace(/\s*\(.*\)$|\ufe0f/g, ''))) {
    for (const [role, pattern] of rules) {
      const match = pattern.exec(name);
      if (match) return { role, score: match[0] === name || (role === 'play' && isTitle(name.slice(match[0].length))) ? 3 : 2 };
    }
  }

  const markup = markupOf(element);
  const role = /\bstop\b/.test(markup) ? undefined : rules.find(([, , hint]) => hint?.test(markup))?.[0];
  return role ? { role, score: 1 } : undefined;
}

/** Its tag, id and classes, as words. */
export const markupOf = (element: Element): string =>
  [element.localName, element.id, element.getAttribute('class'), element.getAttribute('data-action'), element.getAttribute('data-testid')]
    .join(' | ').replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[-_]+/g, ' ').toLowerCase();

// "Play Harbour Lights" is plain on the page of that name.
const isTitle = (words: string) => `${document.title} ${document.querySelector('h1')?.textContent}`.toLowerCase().includes(words.replace(/^[\s:,]+/, ''));
