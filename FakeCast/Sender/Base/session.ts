import { requestStatus } from '../Media/commands';
import type { Media, UpdateListener } from '../Media/media';
import type { QueueLoadRequest } from '../Media/queue-requests';
import type { LoadRequest } from '../Media/requests';
import { request } from './channel';
import { SessionStatus } from './enums';
import type { OnError, OnSuccess } from './error';
import { listenersOf, type MediaListener, type MessageListener } from './listeners';
import { Volume, type Image, type Receiver, type SenderApplication } from './receivers';
import { mediaTimeouts, sessionTimeouts } from './timeouts';

/** A running app. No method changes its fields: only the browser's messages do. */
export class Session {
  statusText: string | null = null;
  senderApps: SenderApplication[] = [];
  namespaces: { name: string }[] = [];
  media: Media[] = [];
  status = SessionStatus.CONNECTED;
  transportId = '';

  constructor(
    public sessionId: string,
    public appId: string,
    public displayName: string,
    public appImages: Image[],
    public receiver: Receiver,
  ) {}

  loadMedia(loadRequest: LoadRequest, onSuccess?: OnSuccess<Media>, onError?: OnError): void {
    load(this, 'LOAD', loadRequest, onSuccess, onError);
  }

  queueLoad(loadRequest: QueueLoadRequest, onSuccess?: OnSuccess<Media>, onError?: OnError): void {
    load(this, 'QUEUE_LOAD', loadRequest, onSuccess, onError);
  }

  setReceiverVolumeLevel(level: number, onSuccess?: OnSuccess, onError?: OnError): void {
    setVolume(this, new Volume(level, null), onSuccess, onError);
  }

  setReceiverMuted(muted: boolean, onSuccess?: OnSuccess, onError?: OnError): void {
    setVolume(this, new Volume(null, muted), onSuccess, onError);
  }

  stop(onSuccess?: OnSuccess, onError?: OnError): void {
    const message = { type: 'STOP', requestId: 0, sessionId: this.sessionId };
    request('v2_message', message, { onSuccess, onError, timeout: sessionTimeouts().stopSession });
  }

  leave(onSuccess?: OnSuccess, onError?: OnError): void {
    request('leave_session', this.sessionId, { onSuccess, onError, timeout: sessionTimeouts().leaveSession });
  }

  sendMessage(namespaceName: string, message: unknown, onSuccess?: OnSuccess, onError?: OnError): void {
    const timeout = sessionTimeouts().sendCustomMessage;
    request('app_message', { sessionId: this.sessionId, namespaceName, message }, { onSuccess, onError, timeout });
  }

  getDialAppInfo(onSuccess?: OnSuccess<unknown>, onError?: OnError): void {
    const { getDialAppInfo: timeout, sendCustomMessage: patience } = sessionTimeouts();
    request('dial_app_info', undefined, { onSuccess, onError, timeout, patience });
  }

  addUpdateListener(listener: UpdateListener): void {
    listenersOf(this.sessionId).update.add(listener);
  }

  removeUpdateListener(listener: UpdateListener): void {
    listenersOf(this.sessionId).update.delete(listener);
  }

  addMediaListener(listener: MediaListener): void {
    listenersOf(this.sessionId).media.add(listener);
  }

  removeMediaListener(listener: MediaListener): void {
    listenersOf(this.sessionId).media.delete(listener);
  }

  addMessageListener(namespace: string, listener: MessageListener): void {
    listenersOf(this.sessionId).messages(namespace).add(listener);
  }

  removeMessageListener(namespace: string, listener: MessageListener): void {
    listenersOf(this.sessionId).messages(namespace).delete(listener);
  }
}

function load({ sessionId }: Session, type: string, message: object, onSuccess?: OnSuccess<Media>, onError?: OnError): void {
  const onLoaded = (media: Media) => {
    // The caller learns of it here, so the session's media listeners never will.
    media._announced = true;
    onSuccess?.(media);
  };
  requestStatus(Object.assign(message, { type, sessionId }), mediaTimeouts().load, onLoaded, onError);
}

function setVolume({ sessionId, receiver }: Session, volume: Volume, onSuccess?: OnSuccess, onError?: OnError): void {
  const { setReceiverVolume: timeout, sendCustomMessage: patience } = sessionTimeouts();
  const message = { type: 'SET_VOLUME', requestId: 0, sessionId, volume, expectedVolume: receiver.volume ?? null };
  request('v2_message', message, { onSuccess, onError, timeout, patience });
}
