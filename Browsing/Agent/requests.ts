// The page's own requests that are still under way. Only the page knows of one the moment it begins.
const underWay = new Set<{ url: string; began: number }>();
const realNow = performance.now.bind(performance);

export const pendingRequests = (): string[] => [...underWay].map((request) => request.url);

/** Each with its age in real seconds. */
export const agedRequests = () => [...underWay].map(({ url, began }) => ({ url, seconds: (realNow() - began) / 1000 }));

export function trackRequests(): void {
  const urlOf = (resource: unknown) => (resource instanceof Request ? resource.url : String(resource));
  window.fetch = tracking(window.fetch, (_, [resource]) => urlOf(resource));
  for (const read of ['text', 'json', 'arrayBuffer'] as const) {
    Response.prototype[read] = tracking(Response.prototype[read] as () => Promise<never>, (response) => (response as Response).url);
  }

  const opened = new WeakMap<XMLHttpRequest, string>();
  const { prototype } = XMLHttpRequest;
  prototype.open = new Proxy(prototype.open, {
    apply(open, request: XMLHttpRequest, rest: unknown[]) {
      opened.set(request, String(rest[1]));
      return Reflect.apply(open, request, rest);
    },
  });
  prototype.send = new Proxy(prototype.send, {
    apply(send, request: XMLHttpRequest, rest: unknown[]) {
      Reflect.apply(send, request, rest);
      if (request.readyState === request.OPENED) request.addEventListener('loadend', begin(opened.get(request) ?? ''), { once: true });
    },
  });
}

function tracking<Call extends (...rest: never[]) => Promise<unknown>>(call: Call, urlOf: (owner: unknown, rest: unknown[]) => string): Call {
  return new Proxy(call, {
    apply: (target, owner, rest) => (Reflect.apply(target, owner, rest) as Promise<unknown>).finally(begin(urlOf(owner, rest))),
  });
}

function begin(address: string): () => void {
  const request = { url: URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : '', began: realNow() };
  underWay.add(request);
  return () => void underWay.delete(request);
}
