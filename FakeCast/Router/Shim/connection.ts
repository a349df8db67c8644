import { defineHandlers, fire } from './events';
import type { Call } from './protocol';
import { queueTask } from './tasks';

export class PresentationConnection extends EventTarget {
  state = 'connecting';
  binaryType = 'arraybuffer';

  constructor(
    readonly id: string,
    readonly url: string,
    private readonly _number: number,
    private readonly _send: (call: Call) => void,
  ) {
    super();
  }

  send(data: unknown): void {
    if (this.state !== 'connected') throw new DOMException('Presentation connection is disconnected.', 'InvalidStateError');
    this._send({ call: 'send', connection: this._number, data: typeof data === 'string' ? data : null });
  }

  close(): void {
    if (!this._isLive()) return;
    this._send({ call: 'close', connection: this._number });
    this.state = 'closed';
    queueTask(() => fire(this, 'close', { reason: 'closed', message: '' }));
  }

  terminate(): void {
    if (this.state === 'connected') this._send({ call: 'terminate', connection: this._number });
  }

  /** Takes a change of state from the router, unless the page has closed the connection meanwhile. A closed one still ends. */
  _enter(state: string, eventType: string, fields?: object): void {
    if (!this._isLive() && !(this.state === 'closed' && state === 'terminated')) return;
    this.state = state;
    fire(this, eventType, fields);
  }

  private _isLive(): boolean {
    return this.state === 'connecting' || this.state === 'connected';
  }
}

defineHandlers(PresentationConnection, 'connect', 'close', 'terminate', 'message');
