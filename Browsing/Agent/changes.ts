// Tells C# when the page may look different, once after each look, so that waiting needs no polling.
import { allRoots } from './search';

const EVENTS =
  'play playing pause seeked timeupdate ended emptied loadedmetadata canplay volumechange error input change transitionend animationend load readystatechange';

const watched = new WeakSet<Node>();
let pending: (() => void) | undefined;

function changed(): void {
  const notify = pending;
  pending = undefined;
  observer.disconnect();
  notify?.();
}

const observer = new MutationObserver(changed);

export function watchForChange(notify: () => void): void {
  pending = notify;
  for (const root of allRoots()) {
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    if (watched.has(root)) continue;
    watched.add(root);
    for (const type of EVENTS.split(' ')) root.addEventListener(type, changed, true);
  }
}
