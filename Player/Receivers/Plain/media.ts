import { everyone, quit, send, sendToPlatform, type Item, type Media, type Message } from './ipc';
import { hasBug, open, showTracks, video } from './video';

export const mediaNamespace = 'urn:x-cast:com.google.cast.media';

// Pause, seek, volume, mute, next, previous, both repeats, tracks and speed.
const COMMANDS = 1 | 2 | 4 | 8 | 64 | 128 | 1024 | 2048 | 4096 | 8192;
const IDLE_MILLISECONDS = 5 * 60_000;

let items: Item[] = [];
let index = 0;
let media: Media | undefined;
let mediaSessionId = 0;
let repeatMode = 'REPEAT_OFF';
let activeTrackIds: number[] = [];
let idleTimer = 0;
let isLoading = false;

const commands: Record<string, (request: Message) => unknown> = {
  LOAD(request) {
    video.defaultPlaybackRate = request.playbackRate ?? 1;
    return begin([{ media: request.media!, startTime: request.currentTime, autoplay: request.autoplay, activeTrackIds: request.activeTrackIds }]);
  },
  QUEUE_LOAD: request => begin(request.items!),
  QUEUE_UPDATE(request) {
    repeatMode = request.repeatMode ?? repeatMode;
    return request.jump && playFrom(index + request.jump);
  },
  PLAY: () => video.play(),
  PAUSE: () => video.pause(),
  SEEK: request => (video.currentTime = request.currentTime!),
  SET_VOLUME: ({ volume }) => Object.assign(video, { volume: volume?.level ?? video.volume, muted: volume?.muted ?? video.muted }),
  SET_PLAYBACK_RATE: request => (video.playbackRate = request.playbackRate!),
  EDIT_TRACKS_INFO: request => showTracks((activeTrackIds = request.activeTrackIds ?? [])),
  STOP: () => end('CANCELLED'),
  GET_STATUS: () => undefined,
};

video.addEventListener('ended', async () => {
  const next = repeatMode === 'REPEAT_SINGLE' || hasBug('repeats') ? index : index + 1;
  await playFrom(repeatMode === 'REPEAT_ALL' ? next % items.length : next).then(() => report(everyone), () => end('FINISHED'));
});
for (const type of ['waiting', 'playing']) video.addEventListener(type, () => media && !isLoading && report(everyone));
closeWhenIdle();

export async function onMedia(request: Message, senderId: string): Promise<void> {
  const { type, requestId } = request;
  const command = commands[type];
  if (!command) return send(mediaNamespace, senderId, { type: 'INVALID_REQUEST', requestId, reason: 'INVALID_COMMAND' });
  if (hasBug(`drops-${type}`)) return;
  try {
    if (!hasBug(`ignores-${type}`)) await command(request);
    report(type === 'GET_STATUS' ? senderId : everyone, requestId);
  } catch (error) {
    console.warn(`${type} failed: ${error}`);
    send(mediaNamespace, senderId, { type: 'LOAD_FAILED', requestId });
  }
}

function begin(queue: Item[]): Promise<void> {
  [items, repeatMode] = [queue, 'REPEAT_OFF'];
  mediaSessionId++;
  return playFrom(0);
}

/** An item that cannot play is passed over, unless it is the last. */
async function playFrom(wanted: number): Promise<void> {
  const item = items[wanted];
  if (!item) throw new Error('The queue has no such item.');
  try {
    isLoading = true;
    [index, media] = [wanted, await open(item).finally(() => (isLoading = false))];
  } catch (error) {
    if (wanted + 1 < items.length) return playFrom(wanted + 1);
    media = undefined;
    throw error;
  }
  showTracks((activeTrackIds = item.activeTrackIds ?? []));
  if (!hasBug('closes-early')) clearTimeout(idleTimer);
  sendToPlatform({ type: 'setappstate', statusText: `Showing ${media.metadata?.title ?? 'a programme'}` });
}

function end(idleReason: string): void {
  video.pause();
  media = undefined;
  send(mediaNamespace, everyone, { type: 'MEDIA_STATUS', status: [{ mediaSessionId, playerState: 'IDLE', idleReason }] });
  closeWhenIdle();
}

function closeWhenIdle(): void {
  clearTimeout(idleTimer);
  if (!hasBug('never-closes')) idleTimer = setTimeout(quit, IDLE_MILLISECONDS);
}

function report(senderId: string, requestId?: number): void {
  const { paused, readyState, playbackRate, volume: level, muted } = video;
  const playerState = paused ? 'PAUSED' : readyState < video.HAVE_FUTURE_DATA ? 'BUFFERING' : 'PLAYING';
  const currentTime = video.currentTime * (hasBug('tells-milliseconds') ? 1000 : 1);
  const status = { mediaSessionId, media: hasBug('no-title') ? { ...media, metadata: null } : media, playerState, currentTime, playbackRate, activeTrackIds, repeatMode, supportedMediaCommands: COMMANDS, volume: { level, muted } };
  send(mediaNamespace, senderId, { type: 'MEDIA_STATUS', requestId, status: media ? [status] : [] });
}
