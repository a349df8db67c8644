// What the shim and PageConnection.cs say to each other.
export type Call =
  | { call: 'getAvailability'; id: number; urls: string[] }
  | { call: 'start'; id: number; urls: string[]; language: string; userGesture: boolean }
  | { call: 'reconnect'; id: number; urls: string[]; presentationId: string }
  | { call: 'defaultRequest'; urls: string[]; language: string; topFrame: boolean }
  | { call: 'send'; connection: number; data: string | null }
  | { call: 'close' | 'terminate'; connection: number }
  | { call: 'insecureContext' };

/** `id` names the call that is answered. A connection made from the browser's menu has none. */
export type News =
  | { event: 'availability'; id: number; value: boolean }
  | { event: 'rejected'; id: number; name: string; message: string }
  | { event: 'connection'; id: number | null; connection: number; presentationId: string; url: string }
  | { event: 'message'; connection: number; data: string }
  | { event: 'close'; connection: number; reason: string }
  | { event: 'terminate'; connection: number };
