import type { OnError, OnSuccess } from '../Base/error';
import type { MessageListener } from '../Base/listeners';
import type { Receiver, Volume } from '../Base/receivers';
import type { Session } from '../Base/session';
import type { Media } from '../Media/media';
import type { LoadRequest } from '../Media/requests';
import { ApplicationMetadata } from './application-metadata';
import { ActiveInputState, SessionState } from './enums';
import * as events from './event-data';
import { EventSource } from './event-source';
import { promiseOf } from './promise-of';

type Load<Request> = (request: Request, onSuccess?: OnSuccess<Media>, onError?: OnError) => void;

export const activeMediaOf = (session: Session) => session.media.find((media) => !media.idleReason) ?? null;

export class CastSession extends EventSource {
  private _receiver: Receiver;
  private _volume: Volume | null;
  private _isActiveInput: boolean | null;
  private _metadata: ApplicationMetadata;
  private _statusText: string | null;

  constructor(private readonly _session: Session, public _state: string) {
    super();
    this._receiver = _session.receiver;
    this._volume = _session.receiver.volume;
    this._isActiveInput = _session.receiver.isActiveInput ?? null;
    this._metadata = new ApplicationMetadata(_session);
    this._statusText = _session.statusText;
    _session.addMediaListener((media) => this._announce(media));
    // Observed: a load made directly on `getSessionObj()` raises `mediasession` too.
    _session.loadMedia = this._announcing(_session.loadMedia.bind(_session));
    _session.queueLoad = this._announcing(_session.queueLoad.bind(_session));
  }

  getSessionObj(): Session {
    return this._session;
  }

  getSessionId(): string {
    return this._session.sessionId;
  }

  getSessionState(): string {
    return this._state;
  }

  getCastDevice(): Receiver {
    return this._receiver;
  }

  getApplicationMetadata(): ApplicationMetadata {
    return this._metadata;
  }

  getApplicationStatus(): string | null {
    return this._statusText;
  }

  getActiveInputState(): number {
    if (this._isActiveInput === null) return ActiveInputState.ACTIVE_INPUT_STATE_UNKNOWN;
    return this._isActiveInput ? ActiveInputState.ACTIVE_INPUT_STATE_YES : ActiveInputState.ACTIVE_INPUT_STATE_NO;
  }

  getMediaSession(): Media | null {
    return activeMediaOf(this._session);
  }

  getVolume(): number | null {
    return this._volume ? this._volume.level : null;
  }

  isMute(): boolean | null {
    return this._volume ? this._volume.muted : null;
  }

  // Observed: this and setMute write at once, so the update that confirms them raises no event.
  setVolume(level: number): Promise<void> {
    if (this._volume) Object.assign(this._volume, { level, muted: false });
    return promiseOf((resolve, reject) => this._session.setReceiverVolumeLevel(level, () => resolve(), reject));
  }

  setMute(muted: boolean): Promise<void> {
    if (this._volume) this._volume.muted = muted;
    return promiseOf((resolve, reject) => this._session.setReceiverMuted(muted, () => resolve(), reject));
  }

  loadMedia(request: LoadRequest): Promise<void> {
    return promiseOf((resolve, reject) => this._session.loadMedia(request, () => resolve(), reject));
  }

  sendMessage(namespace: string, message: unknown): Promise<void> {
    return promiseOf((resolve, reject) => this._session.sendMessage(namespace, message, () => resolve(), reject));
  }

  addMessageListener(namespace: string, listener: MessageListener): void {
    this._session.addMessageListener(namespace, listener);
  }

  removeMessageListener(namespace: string, listener: MessageListener): void {
    this._session.removeMessageListener(namespace, listener);
  }

  endSession(stopCasting: boolean): void {
    if (this._state === SessionState.SESSION_ENDED) return;
    if (stopCasting) this._session.stop();
    else this._session.leave();
  }

  /** Raises an event for each thing that the Session's last update changed. */
  _takeUpdate(): void {
    const metadata = new ApplicationMetadata(this._session);
    if (JSON.stringify(metadata) !== JSON.stringify(this._metadata)) {
      this._metadata = metadata;
      this._raise(new events.ApplicationMetadataEventData(metadata));
    }
    this._takeReceiver(this._session.receiver);
    if ((this._statusText ?? null) !== (this._session.statusText ?? null)) {
      this._statusText = this._session.statusText;
      this._raise(new events.ApplicationStatusEventData(this._statusText));
    }
  }

  _takeReceiver(receiver: Receiver): void {
    const { volume, isActiveInput = null } = receiver;
    this._receiver = receiver;
    if (volume && (volume.level !== this._volume?.level || volume.muted !== this._volume?.muted)) {
      this._volume = volume;
      this._raise(new events.VolumeEventData(volume.level, volume.muted));
    }
    if (isActiveInput !== this._isActiveInput) {
      this._isActiveInput = isActiveInput;
      this._raise(new events.ActiveInputStateEventData(this.getActiveInputState()));
    }
  }

  private _announcing<Request>(load: Load<Request>): Load<Request> {
    return (request, onSuccess, onError) => {
      const onLoaded = (media: Media) => {
        onSuccess?.(media);
        this._announce(media);
      };
      load(request, onLoaded, onError);
    };
  }

  private _announce(media: Media): void {
    if (media.media) this._raise(new events.MediaSessionEventData(media));
  }
}
