// Each envelope first updates the objects, then settles its request, and is then told to listeners.
import type { StatusAnswer } from '../Media/commands';
import type { Media } from '../Media/media';
import type { MediaStatus } from '../Media/status';
import { settle, type Envelope } from './channel';
import { actionListeners, listenersOf } from './listeners';
import type { Receiver } from './receivers';
import type { Session } from './session';
import { notifyOfMedia, storeMedia, storeSession, type SessionData } from './store';

interface DeviceMessage {
  type?: string;
  status?: MediaStatus[];
}

export function receive(envelope: Envelope, onNewSession: (session: Session) => void): void {
  const { type, message } = envelope;
  if (!message) {
    settle(envelope, message);
  } else if (type === 'new_session' || type === 'update_session') {
    const session = storeSession(message as SessionData);
    settle(envelope, session);
    if (type === 'new_session') onNewSession(session);
    else listenersOf(session.sessionId).update.notify(true);
  } else if (type === 'v2_message' && (message as DeviceMessage).type === 'MEDIA_STATUS') {
    const status: Media[] = (message as DeviceMessage).status?.map(storeMedia) ?? [];
    const answer: StatusAnswer<Media> = { ...message, status, notify: notifyOfMedia };
    // A page that asked with sendMessage is handed this object, in which Google's has only the device's fields.
    settle(envelope, Object.defineProperty(answer, 'notify', { enumerable: false }));
    status.forEach(notifyOfMedia);
  } else {
    settle(envelope, message);
    if (type === 'receiver_action') notifyOfAction(message as { receiver: Receiver; action: string });
    if (type === 'app_message') notifyOfMessage(message as { sessionId: string; namespaceName: string; message: string });
  }
}

function notifyOfAction(news: { receiver: Receiver; action: string }): void {
  actionListeners.forEach((listener) => listener(news.receiver, news.action));
}

function notifyOfMessage(news: { sessionId: string; namespaceName: string; message: string }): void {
  const listeners = listenersOf(news.sessionId).messages(news.namespaceName);
  const tell = Reflect.get(window, Symbol.for('castacceptance.unheard')) as ((channel: string) => void) | undefined;
  if (listeners.size === 0) tell?.(news.namespaceName);
  listeners.notify(news.namespaceName, news.message);
}
