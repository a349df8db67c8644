// Takes the shim's place on the browser's own media router. ChromePage.cs is the other end.
// The Presentation API stays Chrome's. This reports what passes, and holds start() back while a step chooses in the dialog,
// because DevTools can only be told the device beforehand.

interface Connection extends EventTarget {
  send(data: unknown): void;
}

interface Request extends EventTarget {
  start(): Promise<Connection>;
  reconnect(id: string): Promise<Connection>;
  getAvailability(): Promise<EventTarget & { value: boolean }>;
}

const api = window as unknown as {
  PresentationRequest?: { new (urls: string | string[]): Request; prototype: Request };
  PresentationConnection: { prototype: Connection };
};
const Native = api.PresentationRequest;

export const observer = {
  install(send: (json: string) => void): (json: string) => void {
    const choices = new Map<number, (refusal: string | null) => void>();
    if (Native) observe(Native, (call) => send(JSON.stringify(call)), choices);
    return (json) => {
      const { id, refusal } = JSON.parse(json) as { id: number; refusal: string | null };
      choices.get(id)?.(refusal);
    };
  },

  /** The browser refuses this by the way that its other news comes. */
  async catchUp(): Promise<void> {
    if (Native) await new Native('cast:00000000').reconnect('nothing').catch(() => undefined);
  },
};

function observe(Requests: NonNullable<typeof Native>, tell: (call: object) => void, choices: Map<number, (refusal: string | null) => void>): void {
  const urlsOf = new WeakMap<Request, string[]>();
  const { prototype } = Requests;
  api.PresentationRequest = new Proxy(Requests, {
    construct(type, [urls]: [string | string[]], derived) {
      const request = Reflect.construct(type, [urls], derived) as Request;
      urlsOf.set(request, [urls].flat().map(String));
      request.addEventListener('connectionavailable', (event) => {
        const { connection } = event as Event & { connection: Connection };
        for (const type of ['close', 'terminate']) connection.addEventListener(type, () => tell({ heard: type }));
        connection.addEventListener('message', (message) => tell({ heard: 'message', data: (message as MessageEvent).data }));
      });
      return request;
    },
  });
  api.PresentationConnection.prototype.send = new Proxy(api.PresentationConnection.prototype.send, {
    apply(post, connection, [data]) {
      Reflect.apply(post, connection, [data]);
      tell({ call: 'send', data });
    },
  });
  prototype.getAvailability = new Proxy(prototype.getAvailability, {
    apply(ask, request: Request) {
      tell({ call: 'getAvailability', urls: urlsOf.get(request) });
      const answer = Reflect.apply(ask, request, []);
      void answer.then((availability) => {
        const report = () => tell({ heard: 'availability', value: availability.value });
        availability.addEventListener('change', report);
        report();
      }, () => undefined);
      return answer;
    },
  });
  prototype.start = new Proxy(prototype.start, {
    apply(start, request: Request) {
      if (!navigator.userActivation.isActive) return Reflect.apply(start, request, []);
      return new Promise((resolve, reject) => {
        choices.set(choices.size, (refusal) => (refusal ? reject(new DOMException('The dialog has closed.', refusal)) : resolve(Reflect.apply(start, request, []))));
        tell({ call: 'start', id: choices.size - 1, urls: urlsOf.get(request) });
      });
    },
  });
}
