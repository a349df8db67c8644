// A frame for each receiver page that a device runs. It stays open while another device is on the screen.
import { byId, make } from '../../../Web/dom';
import type { Device, ReceiverPage } from './feed';

const frames = new Map<string, HTMLIFrameElement>();

export function showReceivers(pages: ReceiverPage[], chosen: Device | undefined): void {
  for (const [sessionId, frame] of frames) {
    if (pages.some((page) => page.sessionId === sessionId)) continue;
    frame.remove();
    frames.delete(sessionId);
  }

  for (const { sessionId, deviceId, url, wantsBrowser } of pages) {
    if (wantsBrowser && !frames.has(sessionId)) frames.set(sessionId, open(url));
    frames.get(sessionId)?.classList.toggle('behind', deviceId !== chosen?.id);
  }
}

function open(url: string): HTMLIFrameElement {
  // A receiver on a public host may open its socket to us only with leave, which Chrome has known under two names.
  const allow = 'autoplay; encrypted-media; loopback-network; local-network; local-network-access';
  const frame = make('iframe', { title: 'Receiver page', allow, src: url });
  frame.sandbox.add('allow-scripts', 'allow-same-origin');
  return byId('screen').appendChild(frame);
}
