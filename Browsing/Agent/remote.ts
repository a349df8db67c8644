// Does to a receiver's media element what a remote or the world would, whatever its page has laid over the element's methods.
import { allMedia, idOf, subtitlesOf } from './media';
import { endStall, stall } from './stalls';

const media = HTMLMediaElement.prototype;
const setting = (name: keyof HTMLMediaElement) => (element: HTMLMediaElement, value: unknown) => Reflect.set(media, name, value, element);

const actions = {
  play(element: HTMLMediaElement) {
    endStall(element);
    media.play.call(element).catch(() => undefined);
  },
  pause: (element: HTMLMediaElement) => media.pause.call(element),
  seek: setting('currentTime'),
  rate: setting('playbackRate'),
  volume: (element: HTMLMediaElement, { level, muted }: { level?: number; muted?: boolean }) => Object.assign(element, { volume: level ?? element.volume, muted: muted ?? element.muted }),
  tracks: (element: HTMLMediaElement, numbers: number[]) => subtitlesOf(element).forEach((track, index) => (track.mode = numbers.includes(index + 1) ? 'showing' : 'disabled')),
  stall,
  endStall,
};

export function control({ id, action, value }: { id: string; action: keyof typeof actions; value: never }): void {
  const element = allMedia().find((each) => idOf(each) === id);
  if (element) actions[action](element, value);
}
