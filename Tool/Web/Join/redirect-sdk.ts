// Sends the page's request for Google's sender SDK to our stand-in, which needs no internet and works in any browser.
const GOOGLE_LOADER = /^(?:https?:)?\/\/www\.gstatic\.com\/cv\/js\/sender\/[^?]*cast_sender\.js(\?.*)?$/;

const page = window as { __onGCastApiAvailable?: unknown; chrome?: { cast?: unknown } };

export function redirectSdk(server: string): void {
  const loader = `${server}/sdk/cast_sender.js`;
  let asked = false;

  // Anything but a string is a Trusted Types value, which must stay as it is.
  function redirected(url: string): string {
    const match = typeof url === 'string' ? GOOGLE_LOADER.exec(url) : null;
    if (!match) return url;
    asked = true;
    return loader + (match[1] ?? '');
  }

  redirectScriptsMadeByCode(redirected);
  redirectScriptsInMarkup(redirected);

  // A page may have our tag in place of Google's.
  addEventListener('load', () => {
    if (asked || page.chrome?.cast || typeof page.__onGCastApiAvailable !== 'function') return;
    document.head.append(Object.assign(document.createElement('script'), { src: `${loader}?loadCastFramework=1` }));
  });
}

// These are fetched the moment that they are inserted, so the address must be changed as it is set.
function redirectScriptsMadeByCode(redirected: (url: string) => string): void {
  const prototype = HTMLScriptElement.prototype;
  const src = Object.getOwnPropertyDescriptor(prototype, 'src')!;
  Object.defineProperty(prototype, 'src', {
    ...src,
    set(url: string) {
      src.set!.call(this, redirected(url));
    },
  });
  prototype.setAttribute = function (name, value) {
    Element.prototype.setAttribute.call(this, name, name === 'src' ? redirected(value) : value);
  };
}

// The parser lets observers run between inserting a script and fetching it.
function redirectScriptsInMarkup(redirected: (url: string) => string): void {
  const observer = new MutationObserver((changes) => {
    for (const node of changes.flatMap((change) => [...change.addedNodes])) {
      if (!(node instanceof HTMLScriptElement) || !GOOGLE_LOADER.test(node.src)) continue;
      node.src = redirected(node.src);
      // Firefox has fixed the address by now, and only a new element has another.
      if (navigator.userAgent.includes('Firefox')) node.replaceWith(copyOf(node));
    }
  });
  observer.observe(document, { childList: true, subtree: true });
  addEventListener('DOMContentLoaded', () => observer.disconnect());
}

function copyOf(script: HTMLScriptElement): HTMLScriptElement {
  const copy = document.createElement('script');
  for (const { name, value } of script.attributes) copy.setAttribute(name, value);
  copy.nonce = script.nonce;
  return copy;
}
