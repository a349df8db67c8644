// The script that joins a page to `fakecast serve`: /cast.js.
import { browserId, tabId } from './identity';
import { Line } from './line';
import { redirectSdk } from './redirect-sdk';

interface Settings {
  server: string;
  network: string;
  token: string;
  keepsSdk: boolean;
  allowsHttp: boolean;
}

interface Shim {
  install(send: (json: string) => void, mayCast: boolean): (json: string) => Promise<void>;
}

const JOINED = Symbol.for('CastAcceptance.joined');

export function join({ server, network, token, keepsSdk, allowsHttp }: Settings, shim: Shim): void {
  // A run of the scenarios, or a test's init script, comes before the page's own tag, and wins.
  if (JOINED in window) return;
  Object.assign(window, { [JOINED]: true });

  const query = new URLSearchParams({ browser: browserId(), tab: tabId(), token });
  const line = new Line(`${server}/sockets/${encodeURIComponent(network)}/page?${query}`, (json) => void toShim(json));
  const mayCast = isSecureContext || allowsHttp;
  const toShim = shim.install((json) => line.send(json), mayCast);
  if (!mayCast && location.protocol === 'http:') {
    console.warn('fakecast: as in Chrome, only pages on HTTPS or localhost can cast. To allow this one, load cast.js with http=allow.');
  }
  if (!keepsSdk) redirectSdk(server);
}
