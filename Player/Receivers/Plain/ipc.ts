export interface Media {
  contentId: string;
  contentUrl?: string;
  contentType?: string;
  streamType?: string;
  duration?: number;
  metadata?: { metadataType: number; title?: string };
  tracks?: { trackId: number; trackContentId: string }[];
}

export interface Item {
  media: Media;
  startTime?: number | undefined;
  autoplay?: boolean | undefined;
  activeTrackIds?: number[] | undefined;
}

/** Only the fields that this page reads. */
export interface Message extends Partial<Item> {
  type: string;
  requestId?: number;
  items?: Item[];
  currentTime?: number;
  playbackRate?: number;
  jump?: number;
  repeatMode?: string;
  volume?: { level?: number; muted?: boolean };
  deviceCapabilities?: Record<string, boolean>;
  senderId?: string;
  reason?: string;
  level?: number;
  muted?: boolean;
  visible?: boolean;
  standby?: boolean;
}

type Listener = (message: Message, senderId: string) => unknown;

export const system = 'urn:x-cast:com.google.cast.system';
export const everyone = '*:*';

const socket = new WebSocket('ws://localhost:8008/v2/ipc');

export function send(namespace: string, senderId: string, message: object): void {
  socket.send(JSON.stringify({ namespace, senderId, data: JSON.stringify(message) }));
}

export const sendToPlatform = (message: object): void => send(system, 'SystemSender', message);

export const quit = (): void => socket.close();

export function start(listeners: Record<string, Listener>): void {
  const activeNamespaces = Object.keys(listeners).filter(namespace => namespace !== system);
  socket.addEventListener('open', () => sendToPlatform({ type: 'ready', activeNamespaces, version: '2.0.0', messagesVersion: '1.0' }));
  socket.addEventListener('message', event => {
    const { namespace, senderId, data } = JSON.parse(event.data);
    listeners[namespace]?.(JSON.parse(data), senderId);
  });
}
