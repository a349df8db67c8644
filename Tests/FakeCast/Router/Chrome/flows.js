// The flows that both routers go through: moves, separated by commas.
const casting = 'open, cast';
const playing = `${casting}, load`;
const longLoss = 'remote DROP_LINK, wait-for-loss, come-back, auto-join, join-by-id, status, pause, reload';
const POLICIES = ['origin_scoped', 'tab_and_origin_scoped', 'page_scoped'];

const written = {
  launch: `${casting}, hello`,
  'launch-refused': 'open, refuse LAUNCH, cast, cast',
  'launch-held': 'open, hold LAUNCH, cast, release, load',
  'launch-without-gesture': 'open, cast-unasked',
  'launch-again': `${playing}, cast, status, load`,
  'launch-another-app': `${playing}, cast 5C3F0A3C, load`,
  'launch-from-second-tab': `${playing}, open page_scoped, cast 5C3F0A3C, status, tab 1, status`,
  'launch-twice-on-one-gesture': 'open, refuse LAUNCH, cast, cast-on-the-same-gesture',
  'launch-while-launching': 'open, hold LAUNCH, cast, cast, release',
  'launch-and-reload': 'open, hold LAUNCH, cast, reload, release, auto-join',
  'launch-and-short-loss': 'open, hold LAUNCH, cast, remote BLIP_LINK, cast',
  'launch-after-reload': `${playing}, reload, cast, status`,
  'launch-after-leaving': `${playing}, leave, cast, status`,
  'launch-during-a-loss': 'open, remote DROP_LINK, cast, restore, cast',
  'watch-twice': 'open, watch, watch 5C3F0A3C',
  'launch-over-another-app': 'open, remote TAKE_OVER, cast, load',
  load: `${playing}, load-paused, status, load`,
  'load-failures': `${casting}, load-nothing, load-broken, status, refuse LOAD, load, load`,
  commands: `${casting}, load-paused, play, seek, tracks, no-tracks, pause, stream-volume, stop-media, status`,
  refusals: `${casting}, pause, load, wrong-media, refuse PAUSE, pause, unknown, precache, other-session, other-client, nonsense, not-json, pause`,
  volume: `${playing}, volume, mute, remote VOLUME 0.5, remote UNMUTE, volume-nothing, refuse SET_VOLUME, volume`,
  'volume-unanswered': `${casting}, drop SET_VOLUME, volume, wait 6, volume`,
  queue: `${casting}, queue, next, previous, insert, remove, reorder, repeat, remote FINISH, queue-next, queue-prev, item-ids, status`,
  'end-of-media': `${playing}, remote FINISH, status, reload, load`,
  'media-channel': `${casting}, queue, say-rate, say-item-ids, say-items, say-dance`,
  'custom-channel': 'open, cast 5C3F0A3C, say, say-object, say-number, say-unknown, phone say',
  'unknown-channel': `${casting}, say, say-unknown`,
  oversized: `${playing}, say-huge-media, status, load-huge, status, remote PAUSE`,
  'oversized-custom': 'open, cast 5C3F0A3C, say-huge, say',
  'the-remote': `${playing}, remote PAUSE, remote SEEK 30, remote PLAY, remote STOP`,
  'a-phone': `${playing}, phone load, phone pause, phone wrong, phone stop`,
  stop: `${playing}, stop, status, cast, load`,
  'stop-refused': `${playing}, refuse STOP, stop, status`,
  'stop-from-browser': `${playing}, stop-from-browser, status`,
  'stop-from-browser-refused': `${playing}, refuse STOP, stop-from-browser, auto-join, join-by-id, status`,
  'stop-twice': `${playing}, hold STOP, stop, stop, release`,
  'stop-unanswered': `${casting}, drop STOP, stop, wait 6, status`,
  'load-held': `${playing}, hold LOAD, load, pause, reload, release, status`,
  terminate: `${playing}, terminate, status, auto-join`,
  close: `${playing}, close, remote PAUSE, status, auto-join, remote PLAY, join-by-id, status`,
  'close-and-stop': `${playing}, open, close, tab 1, stop`,
  'leave-rejoin-and-stop': `${playing}, open, leave, join-by-id, remote TAKE_OVER`,
  'join-by-id': `${playing}, open page_scoped 127.0.0.1, join-by-id 5C3F0A3C, join-by-id, join-by-id, pause`,
  'join-a-phone': 'open, phone launch, phone load, auto-join, join-by-id, status, phone pause, reload',
  'close-tab': `${playing}, open page_scoped, tab 1, close-tab, remote PAUSE, open, status`,
  'take-over': `${playing}, remote TAKE_OVER, status, reload`,
  'app-closes': `${playing}, remote CLOSE_APP, status, reload`,
  'app-crashes': `${playing}, remote CRASH_APP, cast`,
  'short-loss': `${playing}, remote BLIP_LINK, remote PAUSE, remote VOLUME 0.5, status, remote PLAY`,
  'short-loss-and-reload': `${playing}, remote BLIP_LINK, remote PAUSE, reload, remote PLAY`,
  'short-loss-with-requests': `${playing}, drop SET_VOLUME, volume, drop PAUSE, pause, remote BLIP_LINK, pause`,
  'loss-of-seconds': `${playing}, remote DROP_LINK, pause, volume, say-rate, remote PAUSE, restore, remote PLAY, status`,
  'long-loss': `${playing}, remote DROP_LINK, wait-for-loss, status`,
  'switched-off': `${playing}, remote SWITCH_OFF, stop, wait-for-loss`,
  'second-tab-casts-too': `${playing}, open page_scoped, cast-too, load`,
  'joined-tab-casts-too': `${playing}, open, cast-too, load`,

  // Only by mDNS does Chrome find a device again that it has given up.
  'mdns-long-loss-and-return': `${playing}, ${longLoss}`,
  'mdns-two-devices-long-loss-and-return': `second-device, ${playing}, ${longLoss}`,
  'mdns-two-devices-second-tab-casts-too': `second-device, ${playing}, open page_scoped, choose-second, cast, load, tab 1, pause`,
  'mdns-two-devices-joined-tab-casts-too': `second-device, ${playing}, open, choose-second, cast, load, tab 1, pause, tab 2, stop, tab 1, status`,
  ...Object.fromEntries(POLICIES.flatMap((policy) => [
    [`reload-${policy}`, `open ${policy}, cast, load, reload, pause, reload, remote PLAY`],
    [`second-tab-${policy}`, `open ${policy}, cast, load, open ${policy}, pause, open ${policy} 127.0.0.1, tab 1, play, stop`],
    [`leave-${policy}`, `open ${policy}, cast, load, open ${policy}, join-by-id, tab 1, leave, remote PAUSE, status, reload, join-by-id, status`],
  ])),
};

const STEPS = `cast-alone, cast-alone, load, load, load-paused, load-broken, queue, queue, status, play, pause, seek, stop-media, stream-volume, tracks, next,
  previous, insert, remove, repeat, wrong-media, volume, mute, say, say-rate, reload, reload, open, open tab_and_origin_scoped, open page_scoped,
  tab 1, tab 2, auto-join, join-by-id, leave, close, stop, terminate, stop-from-browser, remote PAUSE, remote PLAY, remote FINISH, remote VOLUME 0.5,
  remote CLOSE_APP, remote TAKE_OVER, remote BLIP_LINK, phone launch, phone load, phone pause`.split(/,\s+/);

function walk(seed) {
  let state = seed * 2654435761 % 2147483647;
  const pick = (all) => all[(state = state * 48271 % 2147483647) % all.length];
  return [`open ${pick(POLICIES)}`, 'cast', ...Array.from({ length: 12 }, () => pick(STEPS))].join(', ');
}

module.exports = { ...written, ...Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`walk-${index + 1}`, walk(index + 1)])) };
