// Tells from its words whether a menu's item chooses subtitles or audio, and whether a button opens such a menu.
import { namesOf, tidy } from './search';

/** `any` is a language under no telling heading, so that the button which opened its menu must decide. */
type Track = 'subtitles' | 'audio' | 'any' | 'subtitlesMenu' | 'audioMenu';

export const ABOUT_SUBTITLES = /subt[ií]t|caption|\bcc\b|untertitel|sous-titre|sottotitol|ondertitel|legenda|napisy|undertext|субтитр|字幕|자막/i;
const ABOUT_AUDIO = /[aá]udio|sound ?track|tonspur|dźwięk|аудио|озвуч|音声|音频|오디오/i;
const OFF = /^(none|disabled|aus|aucun|désactivé|desactivado)|\boff\b/i;
const CODES = 'ar bg ca cs da de el en es et fa fi fr he hi hr hu id is it ja ko lt lv ms nb nl no pl pt ro ru sk sl sr sv ta th tr uk vi zh'.split(' ');
const ITEMS = 'button, a, li, label, [role^="menuitem"], [role="option"], [role="radio"]';
const LONGEST_NAME = 40;
const DEEPEST_LIST = 3;

let languages: Set<string> | undefined;

export function trackOf(element: Element): Track | null {
  const name = namesOf(element)[0] ?? '';
  if (name.length > LONGEST_NAME) return null;
  if (!isLanguage(name) || /^(subtitles|audio)\b/i.test(name)) return subjectOf(name) && `${subjectOf(name)!}Menu`;

  const { heading, earlier } = sectionOf(element);
  const subject = subjectOf(heading) ?? (earlier.some((each) => OFF.test(each)) ? 'subtitles' : 'any');

  // Some audio always plays, and that is the one which is ticked, or else the first.
  const isInUse = element.matches('[aria-checked="true"], [aria-selected="true"], :checked') || !earlier.some(isLanguage);
  return subject !== 'subtitles' && isInUse ? null : subject;
}

const subjectOf = (words: string) => (ABOUT_SUBTITLES.test(words) === ABOUT_AUDIO.test(words) ? null : ABOUT_AUDIO.test(words) ? 'audio' : 'subtitles');

function isLanguage(name: string): boolean {
  const named = (locale: string, code: string) => new Intl.DisplayNames([locale], { type: 'language' }).of(code)!.toLowerCase();
  languages ??= new Set(CODES.flatMap((code) => [code, 'en', pageLanguage()].map((locale) => named(locale, code))));
  return languages.has(/\p{L}+/u.exec(name.toLowerCase())?.[0] ?? '');
}

const pageLanguage = () => CODES.find((code) => document.documentElement.lang.startsWith(code)) ?? 'en';

/** The nearest heading above an item, and the items between the two. */
function sectionOf(item: Element): { heading: string; earlier: string[] } {
  const earlier: string[] = [];
  for (let part: Element | null = item, depth = 0; part && depth < DEEPEST_LIST; part = part.parentElement, depth++) {
    const label = part === item ? '' : (part.getAttribute('aria-label') ?? '');
    if (subjectOf(label)) return { heading: label, earlier };
    for (let above = part.previousElementSibling; above; above = above.previousElementSibling) {
      const text = tidy(above.textContent);
      if (subjectOf(text) && !isLanguage(text) && !OFF.test(text) && text.length <= LONGEST_NAME && !above.matches(ITEMS)) return { heading: text, earlier };
      if (!earlier.some((each) => OFF.test(each) || isLanguage(each)) || above.localName === item.localName) earlier.push(text);
    }
  }

  return { heading: '', earlier };
}
