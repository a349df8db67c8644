// The page's own video and audio elements.
import { findAll } from './search';
import { isStalled } from './stalls';
import { streamOf } from './streams';

const FASTEST = 16;
const played = new Set<HTMLMediaElement>();
const canvases = new WeakMap<object, HTMLCanvasElement>();
const ids = new WeakMap<HTMLMediaElement, string>();

/** Remembers elements as they start, because one that is outside the document can still be heard. */
export function trackMedia(): void {
  HTMLMediaElement.prototype.play = new Proxy(HTMLMediaElement.prototype.play, {
    apply(play, element: HTMLMediaElement, rest: []) {
      played.add(element);
      return Reflect.apply(play, element, rest);
    },
  });
  const apply = (draw: () => void, pen: { canvas: unknown }, rest: unknown[]) => {
    const video = rest.find((each) => each instanceof HTMLVideoElement);
    if (video && pen.canvas instanceof HTMLCanvasElement && pen.canvas.isConnected) canvases.set(video, pen.canvas);
    return Reflect.apply(draw, pen, rest);
  };
  for (const [type, name] of [[CanvasRenderingContext2D, 'drawImage'], [window.WebGLRenderingContext, 'texImage2D'], [window.WebGL2RenderingContext, 'texImage2D']] as const) {
    if (type) Reflect.set(type.prototype, name, new Proxy(Reflect.get(type.prototype, name), { apply }));
  }
}

/** Where a viewer sees a video: in the element, unless the page draws it on a canvas and keeps the element out of sight. */
export function screenOf(element: HTMLMediaElement): HTMLElement {
  const canvas = canvases.get(element);
  if (!canvas) return element;
  const { x, y, width, height } = element.getBoundingClientRect();
  const isShown = width > 2 && height > 2 && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const layers = isShown ? (element.getRootNode() as Document).elementsFromPoint(x + width / 2, y + height / 2) : [];
  return isShown && layers.find((layer) => layer === canvas || layer === element) !== canvas ? element : canvas;
}

export function allMedia(): HTMLMediaElement[] {
  const inDocument = findAll('video, audio') as HTMLMediaElement[];
  return [...new Set([...inDocument, ...[...played].filter((element) => !native(element, 'paused'))])];
}

export function idOf(element: HTMLMediaElement): string {
  if (!ids.has(element)) ids.set(element, crypto.getRandomValues(new Uint32Array(2)).join('-'));
  return ids.get(element)!;
}

export function readMedia() {
  return allMedia().map((element) => {
    const { width, height } = screenOf(element).getBoundingClientRect();
    const duration = native(element, 'duration');
    const error = native(element, 'error');
    const video = element instanceof HTMLVideoElement ? element : null;
    const [readyState, seekable] = [native(element, 'readyState'), native(element, 'seekable')];
    const { webkitAudioDecodedByteCount: soundBytes, mozHasAudio } = element as { webkitAudioDecodedByteCount?: number; mozHasAudio?: boolean };
    return {
      id: idOf(element),
      source: native(element, 'currentSrc'),
      stream: streamOf(native(element, 'currentSrc'), readyState > 0),
      paused: native(element, 'paused'),
      ended: native(element, 'ended'),
      muted: native(element, 'muted') || native(element, 'volume') === 0,
      level: native(element, 'volume'),
      position: native(element, 'currentTime'),
      duration: Number.isFinite(duration) ? duration : null,
      readyState: isStalled(element) ? element.readyState : readyState,
      isLoading: isLoading(element),
      seekable: seekable.length > 0 ? [seekable.start(0), seekable.end(seekable.length - 1)].filter(Number.isFinite) : [],
      isShown: screenOf(element).checkVisibility({ opacityProperty: true, visibilityProperty: true }),
      hasSound: mozHasAudio ?? Boolean(soundBytes),
      area: Math.min(width, innerWidth) * Math.min(height, innerHeight),
      error: error && (error.message || `media error ${error.code}`),
      isInTopFrame: window === top,
      isVideo: video !== null,
      shape: video?.videoWidth ? video.videoWidth / video.videoHeight : 0,
      isProtected: Boolean(element.mediaKeys),
      decodedFrames: video?.getVideoPlaybackQuality().totalVideoFrames ?? 0,
      rate: native(element, 'playbackRate'),
      loops: element.loop,
      textTracks: subtitlesOf(element).map(describeTrack),
      shownTextTracks: subtitlesOf(element).filter((track) => track.mode === 'showing').map(describeTrack),
      hasControls: element.controls,
      isDecoration: isDecoration(element),
    };
  });
}

/** Does what the browser's own controls and the media keys do, which are beyond the pointer's reach. */
export function operate({ source, action, position }: { source: string; action: 'play' | 'pause' | 'seek' | 'wind' | 'subtitles' | 'subtitlesOff'; position: number }): void {
  const element = allMedia().find((each) => native(each, 'currentSrc') === source);
  if (!element) return;
  const tracks = subtitlesOf(element);
  if (action === 'play') element.play().catch(() => undefined);
  if (action === 'pause') element.pause();
  if (action === 'seek') element.currentTime = position;

  // An ad player may undo a seek, and then the speed gets it over with.
  if (action === 'wind') Object.assign(element, { playbackRate: FASTEST, currentTime: element.duration });
  if (!action.startsWith('subtitles')) return;
  for (const track of tracks) track.mode = action === 'subtitles' && track === tracks.at(-1) ? 'showing' : 'disabled';
}

export const isDecoration = (element: HTMLMediaElement): boolean => element.loop && element.autoplay && element.defaultMuted && !element.controls;

export const subtitlesOf = (element: HTMLMediaElement): TextTrack[] => [...element.textTracks].filter(({ kind }) => kind === 'subtitles' || kind === 'captions');
const describeTrack = ({ label, language }: TextTrack) => ({ label, language });

// A player may attach an empty MediaSource long before it has anything to put in it.
const isLoading = (element: HTMLMediaElement) =>
  element.seeking || (element.networkState === element.NETWORK_LOADING && native(element, 'readyState') < element.HAVE_FUTURE_DATA && (native(element, 'readyState') > 0 || !element.currentSrc.startsWith('blob:')));

export const isLoadingMedia = (): boolean => allMedia().some(isLoading);

export const isPlayingMedia = (): boolean => allMedia().some((element) => !native(element, 'paused'));

// While casting, some players make these properties describe the TV. We want the element itself.
export const native = <Name extends keyof HTMLMediaElement>(element: HTMLMediaElement, name: Name): HTMLMediaElement[Name] =>
  Reflect.get(HTMLMediaElement.prototype, name, element);
