type SessionTimeout = 'requestSession' | 'leaveSession' | 'stopSession' | 'setReceiverVolume' | 'sendCustomMessage' | 'getDialAppInfo';
type MediaTimeout = 'load' | 'play' | 'pause' | 'seek' | 'stop';

interface Settings {
  timeout: Record<SessionTimeout, number>;
  media: { timeout: Record<MediaTimeout, number> };
}

// Looked up at each use, because pages may replace these objects.
const settings = () => (Reflect.get(window, 'chrome') as { cast: Settings }).cast;

export const sessionTimeouts = (): Settings['timeout'] => settings().timeout;
export const mediaTimeouts = (): Settings['media']['timeout'] => settings().media.timeout;
