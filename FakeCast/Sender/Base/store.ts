// The Session and Media objects that the page holds, kept in step with the browser's messages.
import { Media } from '../Media/media';
import { isAlive, mergeStatus, type MediaStatus } from '../Media/status';
import { SessionStatus } from './enums';
import { forgetListenersOf, listenersOf } from './listeners';
import { Session } from './session';

export type SessionData = Omit<Session, 'media'> & { media?: MediaStatus[] };

const sessions = new Map<string, Session>();
const mediaByKey = new Map<string, Media>();
const keyOf = (media: MediaStatus) => `${media.sessionId} ${media.mediaSessionId}`;

export function storeSession(data: SessionData): Session {
  const known = sessions.get(data.sessionId);
  if (known) {
    // Observed: an update changes only these three.
    known.statusText = data.statusText;
    known.namespaces = data.namespaces ?? [];
    known.receiver.volume = data.receiver.volume;
    return known;
  }
  const media = data.media?.map(storeMedia) ?? [];
  for (const each of media) each._announced = true;
  const session = new Session(data.sessionId, data.appId, data.displayName, data.appImages, data.receiver);
  sessions.set(data.sessionId, Object.assign(session, data, { media }));
  return session;
}

export function endSession(sessionId: string, status: string): void {
  const session = sessions.get(sessionId);
  if (!session) return;
  session.status = status;
  sessions.delete(sessionId);
  for (const media of session.media) mediaByKey.delete(keyOf(media));
  const listeners = listenersOf(sessionId);
  forgetListenersOf(sessionId);
  // A session that was only left is still alive on the device.
  listeners.update.notify(status !== SessionStatus.STOPPED);
}

export function storeMedia(status: MediaStatus): Media {
  let media = mediaByKey.get(keyOf(status));
  if (!media) {
    media = new Media(status.sessionId, status.mediaSessionId);
    mediaByKey.set(keyOf(status), media);
    sessions.get(status.sessionId)?.media.push(media);
  }
  mergeStatus(media, status);
  return media;
}

export function notifyOfMedia(media: Media): void {
  if (!media._announced) {
    media._announced = true;
    listenersOf(media.sessionId).media.notify(media);
    return;
  }
  const alive = isAlive(media);
  // Observed: the list is not copied, so a listener that removes itself makes the next one miss this update.
  media._listeners.forEach((listener) => listener(alive));
  if (!alive) forget(media);
}

function forget(media: Media): void {
  mediaByKey.delete(keyOf(media));
  const list = sessions.get(media.sessionId)?.media;
  if (list?.includes(media)) list.splice(list.indexOf(media), 1);
}
