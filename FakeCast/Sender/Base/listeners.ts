import type { Media, UpdateListener } from '../Media/media';
import type { Receiver } from './receivers';

export type ActionListener = (receiver: Receiver, action: string) => void;
export type MediaListener = (media: Media) => void;
export type MessageListener = (namespace: string, message: string) => void;

/** Runs listeners in the order added, once each. Their exceptions reach the page, as in Google's base API. */
class Listeners<Arguments extends unknown[]> extends Set<(...args: Arguments) => void> {
  notify(...args: Arguments): void {
    for (const listener of Array.from(this)) listener(...args);
  }
}

class SessionListeners {
  readonly update = new Listeners<Parameters<UpdateListener>>();
  readonly media = new Listeners<Parameters<MediaListener>>();
  private readonly byNamespace = new Map<string, Listeners<Parameters<MessageListener>>>();

  messages(namespace: string): Listeners<Parameters<MessageListener>> {
    const listeners = this.byNamespace.get(namespace) ?? new Listeners();
    this.byNamespace.set(namespace, listeners);
    return listeners;
  }
}

export const actionListeners: ActionListener[] = [];

// Kept by id, so that a Session stays plain data which pages can log, copy and wrap in proxies.
const bySession = new Map<string, SessionListeners>();

export function listenersOf(sessionId: string): SessionListeners {
  const listeners = bySession.get(sessionId) ?? new SessionListeners();
  bySession.set(sessionId, listeners);
  return listeners;
}

export function forgetListenersOf(sessionId: string): void {
  bySession.delete(sessionId);
}
