// Starves a media element. What it has fetched cannot be taken away, so it is held still, and says what a starved one would.

const HAVE_CURRENT_DATA = 2;
const media = HTMLMediaElement.prototype;
const stalls = new WeakMap<HTMLMediaElement, () => void>();

export const isStalled = (element: HTMLMediaElement): boolean => stalls.has(element);

export const endStall = (element: HTMLMediaElement): void => stalls.get(element)?.();

/** It lasts until the element is played, paused or emptied. */
export function stall(element: HTMLMediaElement): void {
  if (stalls.has(element)) return;
  const pretence = { readyState: HAVE_CURRENT_DATA, buffered: document.createElement('video').buffered, playbackRate: element.playbackRate };
  const listening = new AbortController();
  Reflect.set(media, 'playbackRate', 0, element);
  for (const [name, value] of Object.entries(pretence)) Object.defineProperty(element, name, { value, writable: true, configurable: true });
  stalls.set(element, () => {
    const { playbackRate } = element;
    stalls.delete(element);
    listening.abort();
    for (const name of Object.keys(pretence)) Reflect.deleteProperty(element, name);
    element.playbackRate = playbackRate;
    for (const type of element.readyState === 0 ? [] : ['canplay', ...(element.paused ? [] : ['playing'])]) element.dispatchEvent(new Event(type));
  });
  for (const type of ['pause', 'emptied']) element.addEventListener(type, () => endStall(element), { signal: listening.signal });
  element.dispatchEvent(new Event('waiting'));
}
