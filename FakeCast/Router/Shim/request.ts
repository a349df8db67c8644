import type { PresentationConnection } from './connection';
import { defineHandlers } from './events';
import type { PresentationAvailability, RouterLink } from './router-link';

export type Request = EventTarget & { readonly _urls: string[] };

export function requestClass(link: RouterLink): new (urls: string | string[]) => Request {
  const NativeRequest = (window as Partial<Window>).PresentationRequest;

  let isStarting = false;

  class PresentationRequest extends EventTarget {
    readonly _urls: string[];
    private _availability?: Promise<PresentationAvailability>;

    constructor(urls: string | string[]) {
      super();
      this._urls = [urls].flat().map(String);
      // The browser's own constructor starts nothing, and throws for a bad URL or a frame sandboxed without allow-presentation.
      if (NativeRequest) void new NativeRequest(this._urls);
    }

    getAvailability(): Promise<PresentationAvailability> {
      return (this._availability ??= link.request(this, (id) => ({ call: 'getAvailability', id, urls: this._urls })));
    }

    start(): Promise<PresentationConnection> {
      const userGesture = navigator.userActivation?.isActive ?? true;
      if (isStarting && userGesture) return Promise.reject(new DOMException('An earlier call of start() is unsettled.', 'OperationError'));
      const answer = link.request<PresentationConnection>(this, (id) => ({ call: 'start', id, urls: this._urls, language: navigator.language, userGesture }));
      isStarting ||= userGesture;
      return answer.finally(() => (isStarting &&= !userGesture));
    }

    reconnect(presentationId: string): Promise<PresentationConnection> {
      return link.request(this, (id) => ({ call: 'reconnect', id, urls: this._urls, presentationId: String(presentationId) }));
    }
  }

  defineHandlers(PresentationRequest, 'connectionavailable');
  return PresentationRequest;
}
