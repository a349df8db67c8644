// The video element. It follows the device, and never tells it anything.
import { byId, make } from '../../../Web/dom';
import type { State } from '../../../Web/state';
import { isWebUrl, sourceOf } from './source';

const DRIFT_PLAYING = 0.75;
const DRIFT_STILL = 0.05;

const video = byId<HTMLVideoElement>('video');
let shownUrl: string | undefined;
let subtitlesUrl: string | undefined;

/** Returns why the media cannot be shown, if it cannot. */
export function showPicture(state: State, isMoving: boolean, wantsSound: boolean): string | undefined {
  const source = sourceOf(state);
  if (source?.url !== shownUrl) load(source?.url);
  video.hidden = !source || video.error !== null;
  void showSubtitles(state);
  if (!source) return state.playerState === 'IDLE' ? undefined : 'This media has no web address to show. The device plays on.';
  if (video.error) return 'This browser cannot show the media. The device plays on.';

  video.muted = !wantsSound || state.volume.muted || state.streamVolume.muted;
  video.volume = state.volume.level * state.streamVolume.level;
  video.playbackRate = state.adBreak ? 1 : state.playbackRate;
  video.loop = state.isLive;

  const plays = isMoving && state.playerState === 'PLAYING';
  const hasDrifted = Math.abs(video.currentTime - Math.min(source.time, video.duration)) > (plays ? DRIFT_PLAYING : DRIFT_STILL);
  // Seeking while it still waits for data would never let a slow stream start.
  if (hasDrifted && !state.isLive && video.readyState >= video.HAVE_CURRENT_DATA && !video.seeking) video.currentTime = source.time;
  if (!plays) video.pause();
  else if (video.paused && !video.ended) video.play().catch(() => {}); // A pause or a new source interrupts it; errors show above.
  return undefined;
}

function load(url: string | undefined): void {
  shownUrl = url;
  if (url) video.src = url;
  else video.removeAttribute('src');
  video.load();
}

// Fetched here, because a track from another origin would make the video need CORS too.
async function showSubtitles(state: State): Promise<void> {
  const url = state.adBreak ? undefined : (state.tracks.find((track) => track.isActive && track.type === 'TEXT')?.url ?? undefined);
  if (url === subtitlesUrl) return;
  subtitlesUrl = url;
  for (const old of video.querySelectorAll('track')) {
    URL.revokeObjectURL(old.src);
    old.remove();
  }
  if (!isWebUrl(url)) return;

  const text = await fetch(url).then((response) => response.blob()).catch(() => undefined);
  if (!text || url !== subtitlesUrl) return;
  const element = make('track', { src: URL.createObjectURL(text) });
  video.append(element);
  element.track.mode = 'showing';
}
