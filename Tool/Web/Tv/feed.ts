// What TvFeed.cs sends, and the way back to the device.
import { ReconnectingSocket } from '../reconnecting';

export interface QueueItem {
  itemId: number;
  title: string | null;
  url: string | null;
}

/** Times are in seconds. */
export interface State {
  isOn: boolean;
  isReachable: boolean;
  app: { appId: string; displayName: string; sessionId: string } | null;
  senders: string[];
  volume: { level: number; muted: boolean };
  streamVolume: { level: number; muted: boolean };
  playerState: 'IDLE' | 'BUFFERING' | 'PLAYING' | 'PAUSED';
  idleReason: string | null;
  isLoading: boolean;
  title: string | null;
  url: string | null;
  mediaJson: string | null;
  position: number;
  duration: number | null;
  playbackRate: number;
  isLive: boolean;
  liveRange: { start: number; end: number } | null;
  tracks: { type: string; url: string | null; isActive: boolean }[];
  queue: QueueItem[];
  currentItem: QueueItem | null;
  preloadedItem: QueueItem | null;
  adBreak: { clipId: string; title: string | null; position: number; duration: number; canSkip: boolean } | null;
  lastLoadFailure: string | null;
}

export interface Device {
  id: string;
  name: string;
  state: State;
}

export interface Entry {
  sequence: number;
  time: string;
  kind: 'MESSAGE' | 'NOTE' | 'PROBLEM';
  from: string;
  to: string | null;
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
}

const query = new URLSearchParams(location.search);
const network = encodeURIComponent(query.get('network') ?? 'default');
const token = new URLSearchParams({ token: query.get('token') ?? '' });

export function follow(opened: () => void, received: (news: News) => void, closed: () => void): ReconnectingSocket {
  return new ReconnectingSocket(`${location.origin}/sockets/${network}/tv?${token}`, { opened, received: (json) => received(JSON.parse(json) as News), closed });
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
