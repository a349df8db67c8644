// A sender with no SDK. It uses the Presentation API as Google's SDK does, and writes down all that it hears.
const query = new URLSearchParams(location.search);
const clientId = String(Date.now()) + Math.floor(Math.random() * 1e5);
const urlOf = (app) => `cast:${app}?capabilities=video_out,audio_out&clientId=${clientId}&autoJoinPolicy=${query.get('policy')}&defaultActionPolicy=create_session&launchTimeout=60000&supportedAppTypes=WEB`;
const heard = [];
const hear = (...what) => heard.push(JSON.parse(JSON.stringify(what).replaceAll(clientId, 'CLIENT')));
let connection, sessionId, mediaSessionId = 1, sequenceNumber = 100;

function newRequest(app = 'CC1AD845') {
  const made = new PresentationRequest([urlOf(app)]);
  made.onconnectionavailable = (event) => hear('connectionavailable', event.connection.state);
  return made;
}

function adopt(made) {
  connection = made;
  made.onconnect = () => hear('connect', made.state);
  made.onclose = ({ reason }) => hear('close', reason, made.state);
  made.onterminate = () => hear('terminate', made.state);
  made.onmessage = ({ data }) => {
    const envelope = JSON.parse(data);
    if (envelope.type === 'new_session') sessionId = envelope.message.sessionId;
    mediaSessionId = (envelope.message?.status ?? envelope.message?.media)?.[0]?.mediaSessionId ?? mediaSessionId;
    hear('message', envelope);
  };
}

const follow = (name, promise) => void promise.then((made) => { hear(name, made.state, made.id); adopt(made); }, (error) => hear(name, error.name));

function post(text) {
  try {
    connection?.send(text);
  } catch (error) {
    hear('send', error.name);
  }
}

const send = (type, message, other) => post(JSON.stringify({ type, message, sequenceNumber: ++sequenceNumber, timeoutMillis: 0, clientId, ...other }));

window.sender = {
  watch(app) {
    newRequest(app).getAvailability().then((availability) => {
      hear('availability', availability.value);
      availability.onchange = () => hear('availability', availability.value);
      (window.kept ??= []).push(availability);
    }, (error) => hear('availability', error.name));
  },
  start: (app) => follow('start', newRequest(app).start()),
  join: (id, app) => follow('reconnect', newRequest(app).reconnect(id)),
  isConnected: () => connection?.state === 'connected',
  close: () => connection?.close(),
  terminate: () => connection?.terminate(),
  leave: () => send('leave_session', sessionId),
  request: (body, other) => send('v2_message', { sessionId, requestId: 0, ...body }, other),
  command: (body) => sender.request({ mediaSessionId, ...body }),
  say: (namespaceName, message) => send('app_message', { sessionId, namespaceName, message }),
  send,
  post,

  // The answer to this comes behind whatever the router had sent before.
  async take() {
    await new PresentationRequest([urlOf('CC1AD845')]).reconnect('nothing').catch(() => {});
    return heard.splice(0);
  },
};
navigator.presentation.defaultRequest = newRequest();
