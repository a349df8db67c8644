// Notes what keeps the Cast SDK from working, since none of it shows in the Cast traffic. Diagnosis.cs puts it into words.

interface Trouble {
  kind: 'blocked' | 'callbackReplaced' | 'callbackLate' | 'tooLong' | 'remotePlayback';
  detail: string;
}

const SDK = /^https?:\/\/www\.gstatic\.com(\/(cv\/js|cast|eureka)\/|\/?$)/;

export const troubles: Trouble[] = [];

export function watchForTrouble(): void {
  window.addEventListener('securitypolicyviolation', ({ blockedURI, disposition }) => {
    if (disposition === 'enforce' && SDK.test(blockedURI)) note('blocked', blockedURI);
  }, true);
  Object.defineProperty(window, Symbol.for('castacceptance.tooLong'), { value: (sizes: string) => note('tooLong', sizes), configurable: true });
  watchCallback();
  if (!('RemotePlayback' in window)) return;
  RemotePlayback.prototype.prompt = new Proxy(RemotePlayback.prototype.prompt, {
    apply: (prompt, remote, rest) => (note('remotePlayback', 'prompt'), Reflect.apply(prompt, remote, rest)),
  });
  RemotePlayback.prototype.watchAvailability = new Proxy(RemotePlayback.prototype.watchAvailability, {
    apply: (watch, remote, rest) => (note('remotePlayback', 'watchAvailability'), Reflect.apply(watch, remote, rest)),
  });
}

function note(kind: Trouble['kind'], detail: string): void {
  if (!troubles.some((each) => each.kind === kind)) troubles.push({ kind, detail });
}

// A callback that anyone has read is in use: the SDK has taken it, or a later one passes the call on to it.
function watchCallback(): void {
  let callback: unknown;
  let isUnread = false;
  Object.defineProperty(window, '__onGCastApiAvailable', {
    configurable: true,
    get() {
      isUnread = false;
      return callback;
    },
    set(value: unknown) {
      const place = /\bhttps?:\/\/[^\s)]+/.exec(new Error().stack ?? '')?.[0] ?? 'an unknown script';
      const isPages = typeof value === 'function' && value !== callback && !SDK.test(place);
      if (isPages && isUnread) note('callbackReplaced', place);
      if (isPages && isSdkReady()) note('callbackLate', place);
      [callback, isUnread] = [value, isPages];
    },
  });
}

const isSdkReady = () => (window as { chrome?: { cast?: { isAvailable?: boolean } } }).chrome?.cast?.isAvailable === true;
