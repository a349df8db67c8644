// Keeps a trial press from doing what RequestGuard.cs cannot see or undo: socket frames, pop-ups, downloads, navigation.

let held: string[] | undefined;

/** A page may take hold of these functions as it starts, so they are wrapped before it does. */
export function prepareGuard(): void {
  const wrap = (owner: object | undefined, name: string, what: (rest: unknown[]) => string | null, instead?: () => unknown) => {
    if (!owner || !(name in owner)) return;
    const apply = (call: () => unknown, self: unknown, rest: unknown[]) => {
      const attempt = held && what(rest);
      if (typeof attempt !== 'string') return Reflect.apply(call, self, rest);
      if (attempt) held?.push(attempt);
      return instead?.();
    };
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  };
  const done = () => Promise.resolve();
  wrap(WebSocket.prototype, 'send', () => 'a WebSocket frame');
  wrap(window.RTCDataChannel?.prototype, 'send', () => 'a WebRTC message');
  wrap(Navigator.prototype, 'sendBeacon', ([url]) => `a beacon to ${String(url)}`, () => true);
  wrap(Navigator.prototype, 'share', () => 'a share', done);
  wrap(window, 'open', () => 'a pop-up', () => null);

  // Such a request outlives its page, and so could outlive the guard.
  wrap(window, 'fetch', ([url, init]) => ((init as RequestInit | undefined)?.keepalive ? `a beacon to ${String(url)}` : null), () => new Promise(() => undefined));

  // A guarded worker fetches its script a moment later than the page expects.
  wrap(URL, 'revokeObjectURL', () => '');
  // These harm nobody, but would move or hide all the other controls.
  wrap(window, 'print', () => '');
  for (const name of ['requestFullscreen', 'webkitRequestFullscreen', 'webkitRequestFullScreen']) wrap(Element.prototype, name, () => '', done);
  wrap(HTMLVideoElement.prototype, 'requestPictureInPicture', () => '', done);
}

/** Stays on for as long as the document lives. Answers with what it has held back so far. */
export function guard(): string[] {
  if (held) return held;
  const attempts: string[] = (held = []);
  const refuse = (event: Event, what: string) => {
    event.preventDefault();
    attempts.push(what);
  };
  const unavailable = new Proxy(WebSocket, {
    construct() {
      attempts.push('a new socket');
      throw new DOMException('Held back during a trial press.', 'SecurityError');
    },
  });
  for (const name of ['WebSocket', 'WebSocketStream', 'WebTransport'].filter((each) => each in window)) Reflect.set(window, name, unavailable);
  for (const name of ['Worker', 'SharedWorker'].filter((each) => each in window)) Reflect.set(window, name, new Proxy(Reflect.get(window, name), { construct: startWithoutSockets }));
  (Reflect.get(window, 'navigation') as EventTarget | undefined)?.addEventListener('navigate', (event) => {
    const { destination } = event as Event & { destination: { sameDocument: boolean; url: string } };
    if (!destination.sameDocument) refuse(event, `a navigation to ${destination.url}`);
  });
  window.addEventListener('click', (event) => {
    if (event.composedPath().some((each) => each instanceof Element && each.matches('a[download], a[target]'))) refuse(event, 'a link');
  }, true);
  return attempts;
}

function startWithoutSockets(type: typeof Worker, [script, options]: [string | URL, WorkerOptions?]): Worker {
  const address = JSON.stringify(new URL(script, document.baseURI));
  const source = `WebSocket.prototype.send = () => {}; ${options?.type === 'module' ? `import ${address}` : `importScripts(${address})`};`;
  return new type(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), options);
}
