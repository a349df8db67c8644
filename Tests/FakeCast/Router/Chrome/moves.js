// What a flow can do. Each move is a few words, and does nothing where it does not apply.
const MEDIA = 'urn:x-cast:com.google.cast.media';
const CUSTOM = 'urn:x-cast:test.chat';
const film = (name) => ({ contentId: `https://media.test/${name}.mp4`, contentType: 'video/mp4', streamType: 'BUFFERED', customData: null });
const items = (...names) => names.map((name) => ({ media: film(name), autoplay: true }));
const tracks = [{ trackId: 1, type: 'TEXT', trackContentId: 'https://media.test/en.vtt', trackContentType: 'text/vtt', language: 'en' }];

const REQUESTS = {
  load: { type: 'LOAD', media: film('one'), autoplay: true, currentTime: 5 },
  'load-paused': { type: 'LOAD', media: { ...film('two'), tracks }, autoplay: false },
  'load-nothing': { type: 'LOAD' },
  'load-broken': { type: 'LOAD', media: { ...film('one'), contentId: 'blob:nothing' } },
  'load-huge': { type: 'LOAD', media: film('one'), customData: { filler: 'x'.repeat(70_000) } },
  queue: { type: 'QUEUE_LOAD', items: items('one', 'two', 'three'), startIndex: 0, repeatMode: 'REPEAT_OFF' },
  status: { type: 'MEDIA_GET_STATUS' },
  volume: { type: 'SET_VOLUME', volume: { level: 0.25, muted: null } },
  mute: { type: 'SET_VOLUME', volume: { level: null, muted: true } },
  'volume-nothing': { type: 'SET_VOLUME' },
  stop: { type: 'STOP' },
  unknown: { type: 'DANCE' },
  'other-session': { type: 'PAUSE', sessionId: 'other' },
};

const COMMANDS = {
  play: { type: 'PLAY' },
  pause: { type: 'PAUSE' },
  seek: { type: 'SEEK', currentTime: 40 },
  'stop-media': { type: 'STOP_MEDIA' },
  'stream-volume': { type: 'MEDIA_SET_VOLUME', volume: { level: 0.5 } },
  tracks: { type: 'EDIT_TRACKS_INFO', activeTrackIds: [1] },
  'no-tracks': { type: 'EDIT_TRACKS_INFO', activeTrackIds: [] },
  next: { type: 'QUEUE_UPDATE', jump: 1 },
  previous: { type: 'QUEUE_UPDATE', jump: -1 },
  repeat: { type: 'QUEUE_UPDATE', repeatMode: 'REPEAT_ALL' },
  insert: { type: 'QUEUE_INSERT', items: items('three') },
  remove: { type: 'QUEUE_REMOVE', itemIds: [2] },
  reorder: { type: 'QUEUE_REORDER', itemIds: [1] },
  'queue-next': { type: 'QUEUE_NEXT' },
  'queue-prev': { type: 'QUEUE_PREV' },
  'item-ids': { type: 'QUEUE_GET_ITEM_IDS' },
  precache: { type: 'PRECACHE' },
  'wrong-media': { type: 'PAUSE', mediaSessionId: 99 },
};

const onMedia = (body) => (run) => run.call('say', MEDIA, { requestId: 7777, mediaSessionId: 1, ...body });

const MOVES = {
  async open(run, policy = 'origin_scoped', host = 'localhost') {
    await run.openTab(`http://${host}:${run.sitePort}/?policy=${policy}`);
    await MOVES.begin(run);
  },
  async begin(run) {
    await run.call('watch');
    await run.settle();
    await run.call('join', 'auto-join');
  },
  async reload(run) {
    await run.reload();
    await MOVES.begin(run);
  },
  tab: (run, number) => run.switchTo(Number(number)),
  'close-tab': (run) => run.closeTab(),
  cast: (run, app) => run.cast(app),

  // Chrome leaves a page deaf that launches the app which another sender started. ../README.md has the reason.
  async 'cast-alone'(run) {
    if ((await run.device()).state.app?.appId === 'CC1AD845') await MOVES.remote(run, 'CLOSE_APP');
    await run.cast();
  },

  // When a second tab does so, Chrome passes the device's messages to one of the two, at random. Those are left out.
  async 'cast-too'(run) {
    run.router.isSpent = 'version' in run.router;
    run.leftOut = ['update_session', 'v2_message'];
    await run.cast();
  },
  async 'cast-on-the-same-gesture'(run) {
    await run.call('start');
    await run.router.pick(run);
  },
  'second-device': (run) => run.api('POST', '/devices', { name: 'Other TV', castv2Port: 0 }),
  'choose-second': (run) => run.choose('Other TV'),
  'cast-unasked': (run) => run.call('start'),
  'stop-from-browser': (run) => run.stopFromBrowser(),
  'auto-join': (run) => run.call('join', 'auto-join'),
  'join-by-id': async (run, app) => run.call('join', `cast-session_${(await run.device()).state.app?.sessionId}`, app),
  watch: (run, app) => run.call('watch', app),
  leave: (run) => run.call('leave'),
  close: (run) => run.call('close'),
  terminate: (run) => run.call('terminate'),
  ...Object.fromEntries(Object.entries(REQUESTS).map(([name, body]) => [name, (run) => run.call('request', body)])),
  ...Object.fromEntries(Object.entries(COMMANDS).map(([name, body]) => [name, (run) => run.call('command', body)])),
  'other-client': (run) => run.call('request', REQUESTS.status, { clientId: 'other' }),
  hello: (run) => run.call('send', 'client_connect', 'me', { sequenceNumber: -1 }),
  nonsense: (run) => run.call('send', 'dance', {}),
  'not-json': (run) => run.call('post', '{'),
  say: (run) => run.call('say', CUSTOM, 'hello'),
  'say-object': (run) => run.call('say', CUSTOM, { words: 'hello', nothing: null }),
  'say-number': (run) => run.call('say', CUSTOM, 7),
  'say-huge': (run) => run.call('say', CUSTOM, 'x'.repeat(70_000)),
  'say-unknown': (run) => run.call('say', 'urn:x-cast:test.unknown', 'hello'),
  'say-rate': onMedia({ type: 'SET_PLAYBACK_RATE', playbackRate: 2 }),
  'say-item-ids': onMedia({ type: 'QUEUE_GET_ITEM_IDS' }),
  'say-items': onMedia({ type: 'QUEUE_GET_ITEMS', itemIds: [1] }),
  'say-dance': onMedia({ type: 'DANCE' }),
  'say-huge-media': onMedia({ type: 'PAUSE', filler: 'x'.repeat(70_000) }),
  remote: (run, button, value) => run.api('POST', '/devices/{tv}/remote', { button, value: value && Number(value) }),
  phone: (run, what) => run.phone(what),
  ...Object.fromEntries(['refuse', 'drop', 'hold'].map((effect) => [effect, (run, type) => run.fault(effect, type)])),
  release: (run) => run.release(),
  wait: (run, seconds) => run.wait(Number(seconds)),

  // Chrome comes back at its next try, and ours at once.
  async restore(run) {
    await MOVES.remote(run, 'RESTORE_LINK');
    await run.wait(16);
  },
  async 'come-back'(run) {
    await MOVES.remote(run, 'RESTORE_LINK');
    await run.choose(run.chosen);
  },
  'wait-for-loss': (run) => run.waitForLoss(),
};

module.exports = { MOVES, CUSTOM, film };
