// Replaces the Presentation API, so that a sender SDK talks to our MediaRouter in place of Chrome's.
import { PresentationConnection } from './connection';
import { passForChrome } from './pass-for-chrome';
import type { News } from './protocol';
import { requestClass, type Request } from './request';
import { PresentationAvailability, RouterLink } from './router-link';

export function install(send: (json: string) => void, mayCast = isSecureContext): (json: string) => Promise<void> {
  const link = new RouterLink((call) => send(JSON.stringify(call)));
  passForChrome();
  if (mayCast) offerApi(link);
  else withholdApi(link);
  return (json) => link.receive(JSON.parse(json) as News);
}

function offerApi(link: RouterLink): void {
  const presentation = {
    receiver: null,
    get defaultRequest() {
      return link.defaultRequest as Request | null;
    },
    set defaultRequest(request: Request | null) {
      link.defaultRequest = request;
      link.send({ call: 'defaultRequest', urls: request?._urls ?? [], language: navigator.language, topFrame: window === top });
    },
  };
  Object.assign(window, { PresentationRequest: requestClass(link), PresentationConnection, PresentationAvailability });
  Object.defineProperty(navigator, 'presentation', { configurable: true, enumerable: true, value: presentation });
}

// Chrome has no Presentation API here. The journal says so, or a missing Cast button would be a riddle.
function withholdApi(link: RouterLink): void {
  let told = false;
  Object.defineProperty(navigator, 'presentation', {
    configurable: true,
    get() {
      if (!told) link.send({ call: 'insecureContext' });
      told = true;
      return undefined;
    },
  });
}
