// cast.framework, where pages stray from the usual path.
const seeStates = (context) => page.see('states', [context.getCastState(), context.getSessionState(), context.getCurrentSession()]);

flow('context-request-twice', async () => {
  const context = await given.context();
  page.watchContext(context);
  await page.promise(context, 'requestSession');
  await page.promise(context, 'requestSession');
  await peer.pickDevice();
  seeStates(context);
});

flow('context-connection-error', async () => {
  const { context, castSession } = await given.castSession();
  page.watchContext(context);
  await peer.close('error');
  seeStates(context);
  page.see('session', castSession.getSessionState());
  page.seeWhetherThrows('loadMedia', () => castSession.loadMedia(loadRequest()));
});

flow('context-actions-out-of-turn', async () => {
  const { context, castSession } = await given.castSession({ receiver: receiverOf({ isActiveInput: true }) });
  page.watchContext(context);
  page.watchCastSession(castSession);
  await peer.action('cast', receiverOf({ friendlyName: 'Bedroom TV' }));
  page.see('device', [castSession.getCastDevice().friendlyName, castSession.getVolume()]);
  await peer.update();
  await peer.send('new_session', sessionOf({ sessionId: 'S2' }));
  seeStates(context);
});

flow('context-ending-without-an-end', async () => {
  const { context, castSession } = await given.castSession();
  page.watchContext(context);
  await peer.action('stop');
  await peer.action('stop');
  await page.act('endSession', () => castSession.endSession(true));
  await page.wait(4000);
  await peer.close();
  await page.promise(castSession, 'setVolume', 0.1);
  await page.promise(castSession, 'loadMedia', loadRequest());
});

flow('context-set-options-again', async () => {
  const { context } = await given.castSession();
  page.watchContext(context);
  await peer.terminate();
  await page.act('setOptions', () => context.setOptions({ receiverApplicationId: 'ABCD1234', autoJoinPolicy: null }));
  await peer.available(true);
  await peer.reject('reconnect', 'NotFoundError');
  await peer.available(false);
  await peer.available(true);
});

flow('context-listener-added-during-an-event', async () => {
  const context = await given.context();
  const removed = () => page.note('removed meanwhile');
  context.addEventListener('caststatechanged', () => {
    context.addEventListener('caststatechanged', page.listener('added meanwhile'));
    context.removeEventListener('caststatechanged', removed);
  });
  context.addEventListener('caststatechanged', removed);
  await peer.available(false);
  await peer.available(true);
});

flow('cast-session-volume-after-an-equal-update', async () => {
  const { castSession } = await given.castSession();
  page.watchCastSession(castSession);
  await peer.update();
  await page.promise(castSession, 'setVolume', 0.9);
  await peer.answer('v2_message');
  await peer.update();
  await page.promise(castSession, 'setMute', true);
});

flow('cast-session-without-volume', async () => {
  const { castSession } = await given.castSession({ receiver: receiverOf({ volume: null, isActiveInput: undefined }), statusText: undefined });
  page.watchCastSession(castSession);
  page.see('getters', [castSession.getVolume(), castSession.isMute(), castSession.getActiveInputState(), castSession.getApplicationStatus()]);
  await page.promise(castSession, 'setVolume', 0.2);
  await peer.update({ statusText: undefined });
});

flow('player-two-controllers', async () => {
  const { context, controller } = await given.player();
  page.watchPlayer(new cast.framework.RemotePlayerController(new cast.framework.RemotePlayer()), 'second');
  await given.connected(context, { media: [statusOf({ currentTime: 5 })] });
  await page.act('playOrPause', () => controller.playOrPause());
  await peer.answerStatus({ playerState: 'PAUSED', currentTime: 6 });
  await peer.terminate();
});

flow('player-left-and-rejoined', async () => {
  const { context, player, controller } = await given.playingPlayer({ currentTime: 20 });
  await page.act('leave', () => context.endCurrentSession(false));
  await peer.close();
  await page.act('playOrPause', () => controller.playOrPause());
  await page.act('requestSessionById', () => chrome.cast.requestSessionById('S1'));
  await peer.rejoin(sessionOf({ media: [statusOf({ playerState: 'PAUSED', currentTime: 300, media: clipOf('b') })] }));
  await peer.status({ playerState: 'BUFFERING', currentTime: 301 });
  await page.wait(1100);
  page.seeFields(player);
});

flow('player-session-ends-during-a-command', async () => {
  const { player, controller } = await given.playingPlayer({ currentTime: 20 });
  await page.act('playOrPause', () => controller.playOrPause());
  await peer.terminate();
  page.seeFields(player);
  await page.wait(601_000);
  await peer.castFromMenu(sessionOf({ sessionId: 'S2' }));
});

flow('player-volume-fails', async () => {
  const { player, controller } = await given.playingPlayer({ playerState: 'PAUSED' });
  await page.act('muteOrUnmute', () => controller.muteOrUnmute());
  await page.wait(3100);
  await peer.answerStatus({ playerState: 'PAUSED' });
  page.seeFields(player, 'isMuted');
  await peer.update({ volume: { controlType: 'master' } });
  await peer.update();
});

flow('player-media-without-information', async () => {
  const { player } = await given.connectedPlayer();
  await peer.status({ media: undefined, currentTime: 7 });
  await page.wait(1100);
  await peer.status({ media: filmOf({ duration: 0, metadata: { images: [] } }), playerState: 'PAUSED' });
  page.seeFields(player);
});

flow('player-break-with-unknown-clip', async () => {
  const { player } = await given.playingPlayer({ media: filmWithAds() });
  const seekable = { supportedMediaCommands: ['seek'] };
  await peer.status(inBreak({ breakClipId: 'c2', whenSkippable: 0 }, seekable));
  await peer.status(inBreak({ breakClipId: 'c2', whenSkippable: -1 }, { ...seekable, media: { ...filmWithAds(), breakClips: [] } }));
  await peer.status(inBreak({ currentBreakClipTime: undefined }, seekable));
  await page.wait(1100);
  page.seeFields(player);
});

flow('player-commands-from-its-listeners', async () => {
  const { player, controller } = await given.connectedPlayer();
  controller.addEventListener('isMediaLoadedChanged', () => {
    player.currentTime = 90;
    controller.seek();
    controller.playOrPause();
  });
  await peer.status({ currentTime: 1 });
  await page.wait(1100);
  await peer.answerStatus({ currentTime: 90 }, 0);
  await peer.answerStatus({ currentTime: 90, playerState: 'PAUSED' });
});

flow('player-skips-twice', async () => {
  const { player, controller } = await given.playingPlayer(inBreak());
  await page.act('skipAd twice', () => [controller.skipAd(), controller.skipAd()]);
  await peer.answer('app_message');
  page.see('getFormattedTime', [NaN, undefined, Infinity, 59.99, '61'].map((time) => controller.getFormattedTime(time)));
  page.seeFields(player, 'isPlayingBreak');
});

flow('launcher-while-connecting', async () => {
  await given.context();
  const launcher = document.body.appendChild(document.createElement('google-cast-launcher'));
  const seeClasses = () => page.see('classes', [...launcher.shadowRoot.querySelectorAll('path')].map((path) => path.getAttribute('class')));
  await page.act('click', () => launcher.click());
  await peer.accept('start');
  await peer.action('cast');
  seeClasses();
  await page.wait(350);
  seeClasses();
  await peer.send('new_session', sessionOf());
  await page.wait(350);
  seeClasses();
  launcher.remove();
  await peer.terminate();
  seeClasses();
  document.body.append(launcher);
  seeClasses();
});
