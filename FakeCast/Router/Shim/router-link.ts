// The page's end of its line to the media router.
import { PresentationConnection } from './connection';
import { defineHandlers, fire } from './events';
import type { Call, News } from './protocol';
import { queueTask } from './tasks';

export class PresentationAvailability extends EventTarget {
  value = false;
}

defineHandlers(PresentationAvailability, 'change');

interface PendingCall {
  request: EventTarget;
  resolve(answer: unknown): void;
  reject(error: DOMException): void;
}

export class RouterLink {
  defaultRequest: EventTarget | null = null;
  private lastId = 0;
  private readonly pendingCalls = new Map<number, PendingCall>();
  private readonly availabilities = new Map<number, PresentationAvailability>();
  private readonly connections = new Map<number, PresentationConnection>();

  constructor(readonly send: (call: Call) => void) {}

  request<Answer>(request: EventTarget, callWithId: (id: number) => Call): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.pendingCalls.set(++this.lastId, { request, resolve, reject });
      this.send(callWithId(this.lastId));
    });
  }

  /** Resolves once the page's listeners have heard the news. */
  receive(news: News): Promise<void> {
    if (news.event === 'connection') this.open(news);
    else queueTask(() => this.handle(news));
    return new Promise(queueTask);
  }

  // The promise, the request's event and the opening are three tasks, in that order.
  private open(news: News & { event: 'connection' }): void {
    const connection = new PresentationConnection(news.presentationId, news.url, news.connection, this.send);
    const pending = news.id === null ? undefined : this.take(news.id);
    const request = pending?.request ?? this.defaultRequest;
    this.connections.set(news.connection, connection);
    queueTask(() => pending?.resolve(connection));
    queueTask(() => request && fire(request, 'connectionavailable', { connection }));
    queueTask(() => connection._enter('connected', 'connect'));
  }

  private handle(news: Exclude<News, { event: 'connection' }>): void {
    if (news.event === 'availability') return this.setAvailability(news.id, news.value);
    if (news.event === 'rejected') return this.take(news.id)?.reject(new DOMException(news.message, news.name));

    const connection = this.connections.get(news.connection);
    if (news.event === 'message') {
      if (connection?.state === 'connected') connection.dispatchEvent(new MessageEvent('message', { data: news.data }));
      return;
    }
    if (news.event === 'terminate') this.connections.delete(news.connection);
    if (news.event === 'close') connection?._enter('closed', 'close', { reason: news.reason, message: '' });
    else connection?._enter('terminated', 'terminate');
  }

  private setAvailability(id: number, value: boolean): void {
    const known = this.availabilities.get(id);
    if (!known) {
      const availability = Object.assign(new PresentationAvailability(), { value });
      this.availabilities.set(id, availability);
      this.take(id)?.resolve(availability);
    } else if (known.value !== value) {
      known.value = value;
      fire(known, 'change');
    }
  }

  private take(id: number): PendingCall | undefined {
    const pending = this.pendingCalls.get(id);
    this.pendingCalls.delete(id);
    return pending;
  }
}
