// Carries the Presentation shim's messages to and from C#.
import { pendingRequests, trackRequests } from './requests';

interface Shim {
  install(send: (json: string) => void): (json: string) => void;
  catchUp?(): Promise<void>;
}

export function installTransport(shim: Shim, send: (message: string) => void, name = 'transport'): void {
  trackRequests();
  const receive = shim.install((json) => send(`cast ${window.origin} ${json}`));
  const tasks = new MessageChannel();
  const nextTask = () =>
    new Promise((resolve) => {
      tasks.port1.onmessage = resolve;
      tasks.port2.postMessage(0);
    });

  // Each message gets a task of its own, as in Chrome, so that promises settle between them.
  // A flush is answered through `send`, behind everything that the messages caused.
  async function deliver(json: string): Promise<void> {
    const { messages, flush } = JSON.parse(json) as { messages: string[]; flush: boolean };
    for (const message of messages) {
      receive(message);
      await nextTask();
    }
    if (!flush) return;
    await shim.catchUp?.();
    await nextTask();
    send(['flushed', ...pendingRequests().filter((url) => url.startsWith('http'))].join(' '));
  }

  Object.defineProperty(window, Symbol.for(`castacceptance.${name}`), { value: deliver, configurable: true });

  // The script tag of `fakecast serve` leaves a page alone that has a fake already.
  Object.defineProperty(window, Symbol.for('CastAcceptance.joined'), { value: true, configurable: true });

  // A page is waited for even before it has the SDK. A frame is once it has spoken, which an advert's never does.
  if (window === top) send('ready');
}
