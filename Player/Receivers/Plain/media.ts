import { fetchProgramme } from '../../Script/api/content';
import { everyone, send, tellPlatform, type Message } from './ipc';

export const mediaNamespace = 'urn:x-cast:com.google.cast.media';

const video = document.querySelector('video')!;
let media: object | undefined;
let mediaSessionId = 0;

export async function onMedia(request: Message, senderId: string): Promise<void> {
  const { type, requestId } = request;
  try {
    if (type === 'LOAD') await load(request.media!.contentId);
    else if (type === 'PLAY') await video.play();
    else if (type === 'PAUSE') video.pause();
    else if (type !== 'GET_STATUS') return send(mediaNamespace, senderId, { type: 'INVALID_REQUEST', requestId, reason: 'INVALID_COMMAND' });
  } catch (error) {
    console.warn(`${type} failed: ${error}`);
    return send(mediaNamespace, senderId, { type: 'LOAD_FAILED', requestId });
  }

  const playerState = video.paused ? 'PAUSED' : 'PLAYING';
  const status = { mediaSessionId, media, playerState, currentTime: video.currentTime, playbackRate: 1, supportedMediaCommands: 1, volume: { level: 1, muted: false } };
  send(mediaNamespace, type === 'GET_STATUS' ? senderId : everyone, { type: 'MEDIA_STATUS', requestId, status: media ? [status] : [] });
}

async function load(contentId: string): Promise<void> {
  const { title, pageStream } = await fetchProgramme(contentId);
  video.src = pageStream.url;
  await video.play();
  mediaSessionId++;
  media = { contentId, contentUrl: pageStream.url, contentType: 'video/mp4', streamType: 'BUFFERED', duration: video.duration, metadata: { metadataType: 0, title } };
  tellPlatform({ type: 'setappstate', statusText: `Showing ${title}` });
}
