import { fetchProgramme } from '../../Script/api/content';
import type { Item, Media } from './ipc';

export const video = document.querySelector('video')!;

/** `?bug=NAME,NAME` breaks those things, so that tests can show the ready-made suite noticing. */
export const hasBug = (name: string): boolean => new URLSearchParams(location.search).get('bug')?.split(',').includes(name) === true;

/** Resolves once it plays, or stands paused, and gives the media as a status should describe it. */
export async function open({ media: asked, startTime, autoplay }: Item): Promise<Media> {
  const media = await resolve(asked);
  video.replaceChildren(...(media.tracks ?? []).filter(({ trackContentId }) => trackContentId).map(({ trackId, trackContentId }) => Object.assign(document.createElement('track'), { id: trackId, src: trackContentId })));
  video.crossOrigin = media.tracks ? 'anonymous' : null;
  video.src = hasBug('other-programme') ? '/media/salt-marsh.mp4' : await fileOf(media.contentUrl!);
  await new Promise((loaded, failed) => Object.assign(video, { onloadeddata: loaded, onerror: () => failed(new Error(video.error?.message)) }));
  video.muted ||= hasBug('muted');
  if (startTime && !hasBug('ignores-start')) video.currentTime = startTime;
  if (autoplay !== false || hasBug('ignores-autoplay')) await video.play();
  return { ...media, duration: video.duration };
}

export function showTracks(ids: number[]): void {
  for (const track of video.textTracks) track.mode = (hasBug('first-subtitles') ? ids.length > 0 && track === video.textTracks[0] : ids.includes(Number(track.id))) ? 'showing' : 'disabled';
}

async function resolve(media: Media): Promise<Media> {
  const address = media.contentUrl ?? media.contentId;
  if (address.includes('://') && !hasBug('ids-only')) return { ...media, contentUrl: address };
  if (address.includes('://')) throw new Error('Only ids are taken.');
  const { title, pageStream } = await fetchProgramme(address);
  return { contentId: address, contentUrl: pageStream.url, contentType: 'video/mp4', streamType: 'BUFFERED', metadata: { metadataType: 0, title } };
}

// The browser plays HLS by itself. Of DASH this plays only a stream whose first representation is one file.
async function fileOf(url: string): Promise<string> {
  if (!url.endsWith('.mpd')) return url;
  const manifest = new DOMParser().parseFromString(await (await fetch(url)).text(), 'application/xml');
  return new URL(manifest.querySelector('BaseURL')!.textContent, url).href;
}
