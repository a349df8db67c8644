// Tells HeldWrites.cs what a page does with the answers to its writes, so that one which nobody waits for is never let out.
type Note = (use: 'ignored' | 'awaited' | 'used') => void;

/** What any helper looks at, whatever it asked for. */
const ROUTINE = /^(then|toJSON|ok|success|status|code|errors?|message)$/;

export function watchWrites(send: (message: string) => void): void {
  window.fetch = new Proxy(window.fetch, {
    apply(fetch, owner, rest: Parameters<typeof window.fetch>) {
      const answer = Reflect.apply(fetch, owner, rest) as Promise<Response>;
      const request = rest[0] instanceof Request ? rest[0] : undefined;
      const [method, address] = [rest[1]?.method ?? request?.method ?? 'GET', request?.url ?? String(rest[0])];
      if (/^(GET|HEAD|OPTIONS)$/i.test(method) || !URL.canParse(address, document.baseURI)) return answer;
      const note: Note = (use) => send(`answer ${use} ${new URL(address, document.baseURI).href}`);
      note('ignored');
      return watchPromise(answer.then((response) => watchResponse(response, note)), note);
    },
  });
}

// `await` calls `then` only on a promise whose constructor is not Promise.
function watchPromise<T>(promise: Promise<T>, note: Note): Promise<T> {
  const value = (done?: ((value: T) => unknown) | null, failed?: (reason: unknown) => unknown) => {
    const next = Promise.prototype.then.call(promise, done, failed);
    if (!done) return watchPromise(next, note);
    note('awaited');
    return next;
  };
  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise already.
  return Object.defineProperties(promise, { constructor: { value: undefined }, then: { value } });
}

function watchResponse(response: Response, note: Note): Response {
  if (!response.headers.has('X-Held-Back')) return response;

  // The answer is an empty object, so a look at any field goes on to its prototype.
  const lacking = new Proxy({}, {
    get(target, field, receiver) {
      if (typeof field === 'string' && !(field in target) && !ROUTINE.test(field)) note('used');
      return Reflect.get(target, field, receiver);
    },
  });
  response.json = () => Promise.resolve(Object.create(lacking));
  for (const read of ['text', 'arrayBuffer', 'blob', 'clone'] as const) {
    const apply = (call: () => unknown) => {
      note('used');
      return call.call(response);
    };
    Reflect.set(response, read, new Proxy(response[read], { apply }));
  }
  return response;
}

/** The requests of a page that is closing may outlive it, and so get past the interception. */
export function stopLastWrites(): void {
  let hasLeft = false;
  for (const type of ['pagehide', 'pageshow']) window.addEventListener(type, () => (hasLeft = type === 'pagehide'), true);
  const isLeaving = () => hasLeft || window.event?.type === 'beforeunload' || (window.event?.type === 'visibilitychange' && document.hidden);
  const silence = (owner: object, name: string, instead: () => unknown) =>
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply: (call, self, rest) => (isLeaving() ? instead() : Reflect.apply(call, self, rest)) }));
  silence(Navigator.prototype, 'sendBeacon', () => true);
  silence(window, 'fetch', () => new Promise(() => undefined));
  silence(XMLHttpRequest.prototype, 'send', () => undefined);

  // Such a request is sent when the page has gone.
  if ('fetchLater' in window) Reflect.set(window, 'fetchLater', () => ({ activated: false }));
}

/** Over BiDi, the requests of shared and service workers cannot be intercepted. */
export function keepWorkersInPage(): void {
  Reflect.set(window, 'SharedWorker', UnsharedWorker);
  if ('serviceWorker' in navigator) ServiceWorkerContainer.prototype.register = () => Promise.reject(new DOMException('Service workers are off in this test.', 'SecurityError'));
}

/** Runs a shared worker's script in a worker of this page alone, whose requests can be held back. */
class UnsharedWorker extends EventTarget {
  readonly port: MessagePort;

  constructor(script: string | URL, options?: string | WorkerOptions) {
    super();
    const [address, type] = [JSON.stringify(new URL(script, document.baseURI)), typeof options === 'object' ? options.type : undefined];
    const source = `
      const base = ${address}, real = { fetch, importScripts };
      self.fetch = (resource, init) => real.fetch.call(self, resource instanceof Request ? resource : new URL(resource, base), init);
      self.importScripts = (...all) => real.importScripts.apply(self, all.map((each) => new URL(each, base)));
      addEventListener('message', async ({ ports }) => {
        await ${type === 'module' ? 'import' : 'importScripts'}(base);
        const event = new MessageEvent('connect', { ports, source: ports[0] });
        self.onconnect?.(event);
        dispatchEvent(event);
      });`;
    const { port1, port2 } = new MessageChannel();
    new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: type ?? 'classic' }).postMessage(null, [port2]);
    this.port = port1;
  }
}
