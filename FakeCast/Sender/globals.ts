// The three scripts arrive in any order and meet only through these globals.
import type { BaseApi } from './Base/api';

export interface Presentation {
  defaultRequest: PresentationRequest | null;
}

export interface PresentationAvailability {
  readonly value: boolean;
  onchange: (() => void) | null;
}

export interface PresentationConnection {
  readonly state: string;
  onconnect: (() => void) | null;
  onclose: ((event: { reason: string }) => void) | null;
  onterminate: (() => void) | null;
  onmessage: ((event: { data: string }) => void) | null;
  send(text: string): void;
  close(): void;
}

export interface PresentationRequest {
  onconnectionavailable: ((event: { connection: PresentationConnection }) => void) | null;
  getAvailability(): Promise<PresentationAvailability>;
  start(): Promise<PresentationConnection>;
  reconnect(id: string): Promise<PresentationConnection>;
}

declare global {
  interface Window {
    chrome?: { cast?: BaseApi };
    cast?: { framework?: { CastContext?: unknown } };
    PresentationRequest: new (urls: string[]) => PresentationRequest;
    __onGCastApiAvailable?: (available: boolean, reason?: string) => void;
  }

  interface Navigator {
    presentation?: Presentation;
  }
}

/** Looked up at each use, because the base API may load later and pages may replace its settings. */
export function baseApi(): BaseApi {
  if (!window.chrome?.cast) throw new Error('chrome.cast has not loaded. Wait for __onGCastApiAvailable.');
  return window.chrome.cast;
}

/** Calls whatever the page's global callback holds now. */
export function reportToPage(available: boolean, ...reason: [string?]): void {
  const callback = window.__onGCastApiAvailable;
  if (typeof callback === 'function') callback(available, ...reason);
}
