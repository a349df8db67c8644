// Tells PlayedMedia.cs how a receiver's media elements stand, whenever that changes.
import { everyRealInterval } from './clock';
import { allMedia, readMedia } from './media';

const EVENTS = 'loadstart loadedmetadata durationchange canplay play playing waiting pause seeking seeked ended emptied error ratechange volumechange';

/** No event tells of a new element, and those of one in a shadow root stay there. */
const PERIOD = 200;

const watched = new WeakSet<HTMLMediaElement>();
const loads = new WeakMap<HTMLMediaElement, number>();
let last: string | undefined;

/** The first call begins the reports. Each later one brings them up to date. */
export function reportMedia(send: (message: string) => void): void {
  const report = () => reportMedia(send);
  if (last === undefined) everyRealInterval(report, PERIOD);
  const all = allMedia();
  for (const element of all.filter((each) => !watched.has(each))) {
    watched.add(element);
    element.addEventListener('emptied', () => loads.set(element, (loads.get(element) ?? 0) + 1));
    for (const type of EVENTS.split(' ')) element.addEventListener(type, report);
  }
  const now = JSON.stringify(readMedia().map((media, index) => ({ ...media, loads: loads.get(all[index]!) ?? 0 })));
  if (now !== (last ?? '[]')) send(`media ${now}`);
  last = now;
}
