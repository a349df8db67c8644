const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

interface Listener {
  opened(): void;
  received(json: string): void;
  /** Also called for each attempt that fails. */
  closed(): void;
}

/** A WebSocket that comes back when the server is restarted. */
export class ReconnectingSocket {
  private socket: WebSocket;
  private retryMs = FIRST_RETRY_MS;

  constructor(private readonly url: string, private readonly listener: Listener) {
    this.socket = this.open();
  }

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  send(json: string): void {
    if (this.isOpen) this.socket.send(json);
  }

  private open(): WebSocket {
    const socket = new WebSocket(this.url.replace(/^http/, 'ws'));
    socket.addEventListener('open', () => {
      this.retryMs = FIRST_RETRY_MS;
      this.listener.opened();
    });
    socket.addEventListener('message', (event) => this.listener.received(event.data as string));
    socket.addEventListener('close', () => {
      this.listener.closed();
      setTimeout(() => (this.socket = this.open()), this.retryMs);
      this.retryMs = Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    });
    return socket;
  }
}
