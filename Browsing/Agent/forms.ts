// Logins: what a page asks for before it shows a player, filling its form, and what it stores.
import { isEnabled, isVisible, textOf } from './elements';
import { findAll } from './search';

const CAPTCHA_FRAMES = ['/recaptcha/', 'hcaptcha.com', 'challenges.cloudflare.com', 'captcha-delivery.com', 'arkoselabs.com'];
export const CAPTCHAS = [
  ...CAPTCHA_FRAMES.map((part) => `iframe[src*="${part}"]:not([src*="size=invisible"])`),
  '.cf-turnstile, #challenge-form, :is([id*="captcha" i], [class*="captcha" i]):not(html, body, .grecaptcha-badge, .grecaptcha-badge *)',
].join(', ');

/** Whether a word such as "CAPTCHA" may be all that a page shows of one. */
const SHORT_PAGE = 600;

export function demands(): ('captcha' | 'password')[] {
  const words = document.body ? textOf(document.body) : '';
  const saysSo = words.length < SHORT_PAGE && /\bcaptcha\b|not a robot|you are (a )?human/i.test(words);
  if (saysSo || findAll(CAPTCHAS).some(isVisible)) return ['captcha'];
  return findAll('input[type="password"], input[autocomplete~="username"]').some(isVisible) ? ['password'] : [];
}

/** Types over what a field holds, with the events of real typing. */
export function fill({ selector, text }: { selector: string; text: string }): boolean[] {
  const field = findAll(selector).filter(isVisible).find(isEnabled);
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return [];
  field.focus();
  field.select();
  document.execCommand('insertText', false, text);
  field.blur();
  return [true];
}

export function stored() {
  if (window.origin === 'null') return [];
  try {
    return (['localStorage', 'sessionStorage'] as const).flatMap((area) =>
      Object.entries(window[area]).map(([name, value]) => ({ origin: window.origin, area, name, value: value as string })),
    );
  } catch {
    // A browser may deny another site's frame its storage.
    return [];
  }
}
