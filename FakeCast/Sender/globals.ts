// The three scripts arrive in any order and meet only through these globals.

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
    cast?: { framework?: { CastContext?: unknown } };
    PresentationRequest: new (urls: string[]) => PresentationRequest;
    __onGCastApiAvailable?: (available: boolean, reason?: string) => void;
  }

  interface Navigator {
    presentation?: Presentation;
  }
}

/** Calls whatever the page's global callback holds now. */
export function reportToPage(available: boolean, ...reason: [string?]): void {
  const callback = window.__onGCastApiAvailable;
  if (typeof callback === 'function') callback(available, ...reason);
}
