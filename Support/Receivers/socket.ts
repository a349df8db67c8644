// Stands in for a receiver page's IPC socket, so that it needs no port and no route back to the test machine.
import { canDisplayType, type Display } from './display';

const IPC_URL = /^ws:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?\/v2\/ipc\b/;

let post: (message: string) => void;
let current: IpcSocket | undefined;

class IpcSocket extends EventTarget {
  readonly CONNECTING = 0;
  readonly OPEN = 1;
  readonly CLOSING = 2;
  readonly CLOSED = 3;
  readonly bufferedAmount = 0;
  readonly extensions = '';
  readonly protocol = '';
  binaryType = 'blob';
  readyState: number = this.CONNECTING;

  constructor(readonly url: string) {
    super();
    for (const type of ['open', 'message', 'close']) {
      this.addEventListener(type, (event) => (Reflect.get(this, `on${type}`) as EventListener | undefined)?.call(this, event));
    }
  }

  send(frame: string): void {
    if (this.readyState === this.CONNECTING) throw new DOMException('The socket is still connecting.', 'InvalidStateError');
    if (this.readyState === this.OPEN && this === current) post(`frame ${frame}`);
  }

  close(): void {
    if (this.readyState >= this.CLOSING) return;
    this.readyState = this.CLOSING;
    if (this === current) post('close');
  }

  hear(message: string): void {
    if (message === 'open' && this.readyState === this.CONNECTING) {
      this.readyState = this.OPEN;
      this.dispatchEvent(new Event('open'));
    } else if (message === 'close' && this.readyState !== this.CLOSED) {
      this.readyState = this.CLOSED;
      this.dispatchEvent(new CloseEvent('close', { code: 1000, wasClean: true }));
    } else if (message.startsWith('frame ') && this.readyState === this.OPEN) {
      this.dispatchEvent(new MessageEvent('message', { data: message.slice('frame '.length) }));
    }
  }
}

function install(send: (message: string) => void): (message: string) => void {
  post = send;
  window.WebSocket = new Proxy(WebSocket, {
    construct(real, parts: unknown[], derived) {
      if (!IPC_URL.test(String(parts[0]))) return Reflect.construct(real, parts, derived);
      current = new IpcSocket(String(parts[0]));
      post('open');
      return current;
    },
  });
  return (message) => current?.hear(message);
}

// A media element tells of a change only in a later task, and what the messages did to it must be known when they have settled.
async function catchUp(): Promise<void> {
  await (Reflect.get(window, Symbol.for('castacceptance.agent')) as ((command: string) => Promise<unknown>) | undefined)?.('reportMedia');
}

export function installSocket(send: (message: string) => void, display: Display, installTransport: (shim: { install: typeof install; catchUp: typeof catchUp }, send: (message: string) => void, name: string) => void): void {
  // A device defines this, and Google's v2 library throws without it.
  Object.assign(window, { cast: { __platform__: { canDisplayType: (type: string) => canDisplayType(display, type) } } });
  installTransport({ install, catchUp }, (message) => send(`ipc ${message}`), 'ipc');
}
