import type { EventData } from './event-data';

type Listener = (event: never) => void;

/** Synchronous events. A listener's exception is logged, and the others still run. */
export class EventSource {
  private readonly _listeners = new Map<string, Set<Listener>>();

  addEventListener(type: string, listener: Listener): void {
    this._listeners.set(type, (this._listeners.get(type) ?? new Set<Listener>()).add(listener));
  }

  removeEventListener(type: string, listener: Listener): void {
    this._listeners.get(type)?.delete(listener);
  }

  protected _raise(event: EventData): void {
    for (const listener of Array.from(this._listeners.get(event.type) ?? [])) {
      try {
        listener(event as never);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
