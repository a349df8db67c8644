import type { CredentialsData } from '../Base/configuration';
import { ReceiverAction, ReceiverAvailability, SessionStatus } from '../Base/enums';
import type { Receiver } from '../Base/receivers';
import type { Session } from '../Base/session';
import { baseApi } from '../base-api';
import { CastOptions } from './cast-options';
import { CastSession } from './cast-session';
import { CastState, SessionState } from './enums';
import { CastStateEventData, SessionStateEventData } from './event-data';
import { EventSource } from './event-source';
import { promiseOf } from './promise-of';

// In any other session state, the cast state follows availability.
const CAST_STATES = {
  [SessionState.SESSION_STARTING]: CastState.CONNECTING,
  [SessionState.SESSION_ENDING]: CastState.CONNECTING,
  [SessionState.SESSION_STARTED]: CastState.CONNECTED,
  [SessionState.SESSION_RESUMED]: CastState.CONNECTED,
};

let instance: CastContext | undefined;

export class CastContext extends EventSource {
  private _options?: CastOptions;
  private _initialized = false;
  private _available = false;
  private _castState = CastState.NO_DEVICES_AVAILABLE;
  private _sessionState = SessionState.NO_SESSION;
  private _session: CastSession | null = null;
  private _savedSessionId?: string;

  static getInstance(): CastContext {
    return (instance ??= new CastContext());
  }

  setOptions(options: Partial<CastOptions>): void {
    this._options = new CastOptions(options);
    this._initialize(this._options);
  }

  setLaunchCredentialsData(credentialsData: CredentialsData | null): void {
    if (this._options) this._initialize(Object.assign(this._options, { credentialsData }));
  }

  getCastState(): string {
    return this._castState;
  }

  getSessionState(): string {
    return this._sessionState;
  }

  getCurrentSession(): CastSession | null {
    return this._session;
  }

  requestSession(): Promise<null> {
    if (!this._initialized) throw new Error('Cannot start session before cast options are provided');
    const couldStart = this._castState === CastState.NOT_CONNECTED;
    const promise = promiseOf<null>((resolve, reject) =>
      baseApi().requestSession(
        (session) => {
          this._onSession(session);
          resolve(null);
        },
        (error) => {
          if (couldStart) this._enter(SessionState.SESSION_START_FAILED, error.code);
          reject(error);
        },
      ),
    );
    promise.catch(() => {
      // Observed: a dismissed picker is no unhandled rejection, even if the page ignores the promise.
    });
    return promise;
  }

  endCurrentSession(stopCasting: boolean): void {
    this._session?.endSession(stopCasting);
  }

  private _initialize(options: CastOptions): void {
    if (!options.receiverApplicationId) throw new Error('Missing application id in cast options');
    const api = baseApi();
    const request = new api.SessionRequest(options.receiverApplicationId);
    request.language = options.language;
    request.androidReceiverCompatible = options.androidReceiverCompatible;
    request.credentialsData = options.credentialsData;
    api.initialize(new api.ApiConfig(request, this._onSession.bind(this), this._onAvailability.bind(this), options.autoJoinPolicy));
    if (!this._initialized) api.addReceiverActionListener(this._onAction.bind(this));
    this._initialized = true;
  }

  private _onAvailability(availability: string): void {
    this._available = availability === ReceiverAvailability.AVAILABLE;
    if (this._available && !this._session && this._savedSessionId && this._options?.resumeSavedSession) {
      baseApi().requestSessionById(this._savedSessionId);
    }
    this._updateCastState();
  }

  private _onAction(receiver: Receiver, action: string): void {
    if (!this._session && action === ReceiverAction.CAST) this._enter(SessionState.SESSION_STARTING);
    else if (this._session && action === ReceiverAction.STOP) this._enter(SessionState.SESSION_ENDING);
    else if (receiver) this._session?._takeReceiver(receiver);
  }

  private _onSession(session: Session): void {
    const launched = this._sessionState === SessionState.SESSION_STARTING;
    const state = launched ? SessionState.SESSION_STARTED : SessionState.SESSION_RESUMED;
    this._savedSessionId = undefined;
    this._session = new CastSession(session, state);
    session.addUpdateListener(() => this._onSessionUpdate());
    this._enter(state);
  }

  private _onSessionUpdate(): void {
    const session = this._session;
    if (!session) return;
    if (session.getSessionObj().status === SessionStatus.CONNECTED) {
      session._takeUpdate();
      return;
    }
    // Listeners can still get the old session while they hear of its end.
    this._enter(SessionState.SESSION_ENDED);
    this._savedSessionId = session.getSessionId();
    this._session = null;
  }

  private _enter(state: string, errorCode?: string): void {
    const repeated = state === this._sessionState;
    if (repeated && state !== SessionState.SESSION_START_FAILED) return;
    this._sessionState = state;
    if (this._session && !repeated) this._session._state = state;
    this._raise(new SessionStateEventData(this._session, state, errorCode));
    this._updateCastState();
  }

  private _updateCastState(): void {
    const state = CAST_STATES[this._sessionState] ?? (this._available ? CastState.NOT_CONNECTED : CastState.NO_DEVICES_AVAILABLE);
    if (state === this._castState) return;
    this._castState = state;
    this._raise(new CastStateEventData(state));
  }
}
