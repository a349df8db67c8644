// Notes what keeps the Cast SDK from working, since none of it shows in the Cast traffic. Diagnosis.cs puts it into words.
import { downloads } from './downloads';

interface Trouble {
  kind: 'blocked' | 'callbackReplaced' | 'callbackLate' | 'tooLong' | 'remotePlayback' | 'unheard' | 'drm';
  detail: string;
}

const SDK = /^https?:\/\/www\.gstatic\.com(\/(cv\/js|cast|eureka)\/|\/?$)/;

const noted: Trouble[] = [];
let hasDrm = false;
let manifestsSeen = 0;

export const troubles = (): Trouble[] => noted.filter(({ kind }) => kind !== 'drm' || !hasDrm);

export function watchForTrouble(): void {
  window.addEventListener('securitypolicyviolation', ({ blockedURI, disposition }) => {
    if (disposition === 'enforce' && SDK.test(blockedURI)) note('blocked', blockedURI);
  }, true);
  Object.defineProperty(window, Symbol.for('castacceptance.tooLong'), { value: (sizes: string) => note('tooLong', sizes), configurable: true });
  Object.defineProperty(window, Symbol.for('castacceptance.unheard'), { value: (channel: string) => note('unheard', channel), configurable: true });
  watchCallback();
  watchDrm();
  if (!('RemotePlayback' in window)) return;
  RemotePlayback.prototype.prompt = new Proxy(RemotePlayback.prototype.prompt, {
    apply: (prompt, remote, rest) => (note('remotePlayback', 'prompt'), Reflect.apply(prompt, remote, rest)),
  });
  RemotePlayback.prototype.watchAvailability = new Proxy(RemotePlayback.prototype.watchAvailability, {
    apply: (watch, remote, rest) => (note('remotePlayback', 'watchAvailability'), Reflect.apply(watch, remote, rest)),
  });
}

function note(kind: Trouble['kind'], detail: string): void {
  if (!noted.some((each) => each.kind === kind)) noted.push({ kind, detail });
}

// A player may ask about every kind of DRM as it starts. It is in trouble only if the browser has none that it asked for since its last manifest.
function watchDrm(): void {
  const watch = <Answer>(owner: object | undefined, name: string, systemOf: (asked: never) => string | undefined, isHad: (answer: Answer) => boolean) => {
    if (!owner || !(name in owner)) return;
    const apply = (ask: () => Promise<Answer>, self: unknown, rest: never[]) => {
      const [answer, system] = [Reflect.apply(ask, self, rest) as Promise<Answer>, systemOf(rest[0]!)];
      const { length } = downloads().manifests;
      if (system && length > manifestsSeen) [hasDrm, manifestsSeen] = [false, length];
      if (system) void answer.then(isHad, () => false).then((has) => (has ? (hasDrm = true) : note('drm', system)));
      return answer;
    };
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  };
  watch(Navigator.prototype, 'requestMediaKeySystemAccess', String, () => true);
  watch(window.MediaCapabilities?.prototype, 'decodingInfo', (asked?: MediaDecodingConfiguration) => asked?.keySystemConfiguration?.keySystem, ({ supported }: MediaCapabilitiesInfo) => supported);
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
