// Starts, joins and ends sessions through the Presentation API, as the page finds it.
import type { PresentationConnection, PresentationRequest } from '../globals';
import * as channel from './channel';
import type { ApiConfig, SessionRequest } from './configuration';
import { ErrorCode, ReceiverAvailability, SessionStatus } from './enums';
import { CastError, type OnError, type OnSuccess } from './error';
import { receive } from './inbox';
import { presentationUrls } from './presentation-url';
import type { Session } from './session';
import { endSession } from './store';

let config: ApiConfig | undefined;
let defaultRequest: PresentationRequest | null = null;
let awaitingSession: OnSuccess<Session> | undefined;
let currentSessionId: string | undefined;

export function initialize(apiConfig: ApiConfig, onSuccess?: OnSuccess, _onError?: OnError): void {
  config = apiConfig;
  if (!apiConfig.invisibleSender) {
    defaultRequest = newRequest();
    watchAvailability(defaultRequest);
    defaultRequest.onconnectionavailable = (event) => adopt(event.connection);
    setPageContext(window);
    join(defaultRequest, 'auto-join');
  }
  onSuccess?.();
}

export function setPageContext(context: Window): void {
  if (context.navigator.presentation) context.navigator.presentation.defaultRequest = defaultRequest;
}

export function requestSession(onSuccess?: OnSuccess<Session>, onError?: OnError, sessionRequest?: SessionRequest): void {
  if (awaitingSession) {
    onError?.(new CastError(ErrorCode.INVALID_PARAMETER, 'Already requesting session'));
    return;
  }
  const request = newRequest(sessionRequest);
  awaitingSession = onSuccess;
  request.start().then(
    (connection) => adopt(connection, onError),
    ({ name }: DOMException) => {
      awaitingSession = undefined;
      const dismissed = name === 'NotAllowedError' || name === 'AbortError';
      onError?.(new CastError(dismissed ? ErrorCode.CANCEL : ErrorCode.SESSION_ERROR));
    },
  );
}

export function requestSessionById(sessionId: string): void {
  join(newRequest(), `cast-session_${sessionId}`);
}

function newRequest(sessionRequest?: SessionRequest): PresentationRequest {
  if (!config) throw new TypeError('Call chrome.cast.initialize before requesting a session.');
  return new window.PresentationRequest(presentationUrls(config, sessionRequest || config.sessionRequest));
}

function watchAvailability(request: PresentationRequest): void {
  const report = (available: boolean) =>
    config?.receiverListener(available ? ReceiverAvailability.AVAILABLE : ReceiverAvailability.UNAVAILABLE);
  request.getAvailability().then(
    (availability) => {
      availability.onchange = () => report(availability.value);
      report(availability.value);
    },
    // A browser that cannot watch for devices may still find one when asked.
    () => report(true),
  );
}

function join(request: PresentationRequest, presentationId: string): void {
  request.reconnect(presentationId).then(adopt, () => {
    // Observed: a page is never told that there was nothing to join.
  });
}

function adopt(connection: PresentationConnection, onError?: OnError): void {
  connection.onterminate = () => end(SessionStatus.STOPPED);
  connection.onclose = ({ reason }) => {
    awaitingSession = undefined;
    if (reason === 'closed') end(SessionStatus.DISCONNECTED);
    if (reason === 'error') onError?.(new CastError(ErrorCode.SESSION_ERROR));
  };
  const open = () => channel.open(connection, (envelope) => receive(envelope, begin));
  if (connection.state === 'connected') open();
  else connection.onconnect = open;
}

function begin(session: Session): void {
  currentSessionId = session.sessionId;
  if (awaitingSession) {
    awaitingSession(session);
    awaitingSession = undefined;
  } else {
    config?.sessionListener(session);
  }
}

function end(status: string): void {
  const sessionId = currentSessionId;
  if (!sessionId) return;
  currentSessionId = undefined;
  channel.close();
  endSession(sessionId, status);
}
