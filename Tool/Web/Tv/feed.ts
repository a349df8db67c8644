// What TvFeed.cs sends, and the way back to the device.
import type { State } from '../../../Web/state';
import { ReconnectingSocket } from '../reconnecting';

export interface Device {
  id: string;
  name: string;
  state: State;
}

export interface Entry {
  time: string;
  kind: 'MESSAGE' | 'NOTE' | 'PROBLEM';
  from: string;
  to: string | null;
  boundary: string | null;
  namespace: string | null;
  summary: string;
  payload: string | null;
}

export interface ReceiverPage {
  sessionId: string;
  deviceId: string;
  url: string;
  wantsBrowser: boolean;
}

export interface News {
  frozenClock: boolean;
  devices: Device[];
  receivers: ReceiverPage[];
  entries: Entry[];
  hasGap: boolean;
}

const query = new URLSearchParams(location.search);
const network = encodeURIComponent(query.get('network') ?? 'default');
const token = new URLSearchParams({ token: query.get('token') ?? '' });

export function follow(opened: () => void, received: (news: News) => void, closed: () => void): ReconnectingSocket {
  return new ReconnectingSocket(`${location.origin}/sockets/${network}/tv?${token}`, { opened, received: (json) => received(JSON.parse(json) as News), closed });
}

/** A browser does not tell why a socket was refused, so this asks again in plain HTTP. */
export async function explainLoss(): Promise<string> {
  const answer = await fetch(`/api/networks/${network}?${token}`).then((response) => response.json() as Promise<{ detail?: string }>).catch(() => undefined);
  return answer?.detail ?? 'No connection to fakecast. If it is running, its terminal says why.';
}

/** Resolves to the reason if the device refuses. */
export async function command(device: Device, route: 'remote' | 'force', body: object): Promise<string | undefined> {
  try {
    const response = await fetch(`/api/networks/${network}/devices/${device.id}/${route}?${token}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    return ((await response.json()) as { detail?: string }).detail;
  } catch {
    return 'The server cannot be reached.';
  }
}
