// chrome.cast, where pages stray from the usual path.
const make = (name, ...args) => new chrome.cast.media[name](...args);
const requestSession = (then) => page.act('requestSession', () => chrome.cast.requestSession(...page.callbacks('requestSession', then)));

flow('initialize-again-with-another-app', async () => {
  await given.initialized();
  const config = new chrome.cast.ApiConfig(new chrome.cast.SessionRequest('ABCD1234'), page.listener('new session'), page.listener('new receivers'));
  await page.call(chrome.cast, 'initialize', config);
  await peer.available(false);
  await peer.castFromMenu();
});

flow('initialize-odd-requests', async () => {
  await given.sdk();
  page.seeWhetherThrows('requestSession before initialize', () => chrome.cast.requestSession(() => {}));
  chrome.cast.timeout.requestSession = 5000;
  for (const timeout of [undefined, 0, null]) {
    await page.call(chrome.cast, 'initialize', apiConfig({ request: new chrome.cast.SessionRequest(APP_ID, 'video_out', timeout) }));
  }
  const request = Object.assign(new chrome.cast.SessionRequest(APP_ID), { dialRequest: new chrome.cast.DialRequest('Films', 'v=1') });
  await page.call(chrome.cast, 'initialize', apiConfig({ request }));
});

flow('session-request-without-callbacks', async () => {
  await given.initialized();
  await page.act('requestSession', () => chrome.cast.requestSession());
  await page.act('requestSession', () => chrome.cast.requestSession());
  await peer.pickDevice();
});

flow('session-request-inside-its-callback', async () => {
  await given.initialized();
  await requestSession(() => chrome.cast.requestSession(...page.callbacks('inner')));
  await peer.pickDevice();
  await requestSession();
});

flow('session-request-answered-by-auto-join', async () => {
  await given.sdk();
  await page.call(chrome.cast, 'initialize', apiConfig());
  await requestSession();
  await peer.rejoin();
  await peer.reject('start', 'NotAllowedError');
});

flow('session-ends-before-it-begins', async () => {
  await given.initialized();
  await requestSession();
  await peer.accept('start');
  await peer.terminate();
  await requestSession();
});

flow('session-fails-before-it-begins', async () => {
  await given.initialized();
  await requestSession();
  await peer.accept('start');
  await peer.close('error');
  await requestSession();
});

flow('session-replaced-without-an-end', async () => {
  const first = await given.session();
  await peer.castFromMenu(sessionOf({ sessionId: 'S2' }));
  await page.call(first, 'sendMessage', CHAT_NAMESPACE, 'to the first');
  await peer.update({ statusText: 'Still here' });
  await peer.terminate();
  page.seeFields(first, 'status statusText');
});

flow('session-action-listeners', async () => {
  await given.session();
  const twice = page.listener('twice');
  const once = page.listener('once', () => chrome.cast.removeReceiverActionListener(once));
  for (const listener of [twice, twice, once, page.listener('last')]) chrome.cast.addReceiverActionListener(listener);
  await peer.action('cast');
  chrome.cast.removeReceiverActionListener(twice);
  await peer.action('stop');
});

flow('session-volume-timeouts', async () => {
  const session = await given.session();
  Object.assign(chrome.cast.timeout, { setReceiverVolume: 100, sendCustomMessage: 900, stopSession: 0, getDialAppInfo: 50 });
  await page.call(session, 'setReceiverVolumeLevel', 0);
  await page.call(session, 'getDialAppInfo');
  await page.call(session, 'stop');
  await page.wait(800);
  await page.wait(200);
  await page.wait(600_000);
});

flow('session-answers-of-any-type', async () => {
  const session = await given.session();
  await page.call(session, 'setReceiverMuted', false);
  await peer.answer('update_session', sessionOf({ namespaces: undefined, statusText: undefined }));
  page.seeFields(session, 'namespaces statusText');
  await page.call(session, 'sendMessage', CHAT_NAMESPACE, '');
  await peer.answerStatus();
  await page.call(session, 'leave');
  await peer.answer('remove_session', 'S1');
});

flow('session-listener-throws', async () => {
  const session = await given.session();
  session.addUpdateListener(() => {
    throw new Error('a bug in the page');
  });
  session.addUpdateListener(page.listener('after the bug'));
  await peer.update();
  await peer.terminate();
});

flow('media-listener-removes-itself', async () => {
  const { media } = await given.media();
  const once = page.listener('once', () => media.removeUpdateListener(once));
  for (const listener of [once, page.listener('next'), page.listener('last')]) media.addUpdateListener(listener);
  await peer.status({});
  await peer.status({});
});

flow('media-several-statuses', async () => {
  const { session, media } = await given.media();
  await page.call(media, 'getStatus', null);
  const status = [statusOf({ playerState: 'PAUSED' }), statusOf({ mediaSessionId: 2 })];
  await peer.answer('v2_message', { type: 'MEDIA_STATUS', status });
  await peer.status(idle('FINISHED'), { mediaSessionId: 2 }, { sessionId: 'other', mediaSessionId: 3 });
  page.see('media', session.media);
});

flow('media-load-answered-by-a-dead-status', async () => {
  const session = await given.session();
  const watch = (media) => media.addUpdateListener(page.listener('media update'));
  await page.act('loadMedia', () => session.loadMedia(loadRequest(), ...page.callbacks('loadMedia', watch)));
  await peer.answerStatus(idle('ERROR'));
  page.see('media', session.media);
});

flow('media-command-answered-by-other-media', async () => {
  const { session, media } = await given.media();
  const request = make('SeekRequest');
  await page.call(media, 'seek', request);
  page.seeFields(request, 'type sessionId mediaSessionId');
  await peer.answerStatus({ mediaSessionId: 2 });
  page.see('media', session.media);
  page.seeWhetherThrows('seek without a request', () => media.seek(null));
});

flow('media-timeout-settings', async () => {
  const { session, media } = await given.media({ items: itemsOf(1, 2) });
  for (const name of Object.keys(chrome.cast.media.timeout).filter((key) => key.length > 2)) chrome.cast.media.timeout[name] = 1000;
  await page.call(session, 'queueLoad', make('QueueLoadRequest', [queueItem('a')]));
  await page.call(media, 'seek', make('SeekRequest'));
  await page.call(media, 'stop', null);
  await page.call(media, 'setVolume', make('VolumeRequest', new chrome.cast.Volume(null, true)));
  await page.call(media, 'editTracksInfo', make('EditTracksInfoRequest'));
  await page.call(media, 'queueNext');
  await page.wait(1100);
});

flow('media-estimates-at-the-edges', async () => {
  const { media } = await given.media({ currentTime: undefined });
  const statuses = [
    { currentTime: undefined },
    { currentTime: 1, playbackRate: -1 },
    { currentTime: 5, media: filmOf({ duration: 0 }) },
    { currentTime: 700, playerState: 'PAUSED' },
    { currentTime: 5, media: filmOf({ duration: null }), breakStatus: { currentBreakTime: 1 } },
    live({ end: undefined }),
  ];
  for (const status of statuses) {
    await peer.status(status);
    await page.wait(2000);
    page.see('estimates', words('Time BreakTime BreakClipTime LiveSeekableRange').map((name) => media[`getEstimated${name}`]()));
  }
});

flow('media-volume-in-place', async () => {
  const { media } = await given.media();
  const { volume } = media;
  await peer.status({ volume: { muted: true, extra: 1 } });
  page.see('volume', [media.volume === volume, volume]);
});

flow('queue-odd-items', async () => {
  const { media } = await given.media();
  page.seeWhetherThrows('jump without items', () => media.queueJumpToItem(1));
  await peer.status({ items: itemsOf(1, 2, 3) });
  await page.call(media, 'queueJumpToItem', '2');
  await page.call(media, 'queueMoveItemToNewIndex', 1, 99);
  await peer.status({ items: null });
  page.see('kept', media.items.length);
  await peer.status({ items: [] });
  page.seeFields(media, 'items');
});

flow('helpers-with-odd-text', async () => {
  await given.sdk();
  page.see('unescape', ['&amp;lt;', '&#x41;&#66;', 'R&D', 'a&nbsp;b', '&nonsense;', ''].map((text) => chrome.cast.unescape(text)));
  page.see('escaped', new chrome.cast.Receiver('label', 'Télé &amp; 📺').friendlyName);
});
