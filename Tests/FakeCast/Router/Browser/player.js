// The least that casts a film. It shows what it hears as attributes of <body>.
const show = (name, value) => document.body.setAttribute(`data-${name}`, String(value));

window.__onGCastApiAvailable = (available) => {
  show('available', available);
  if (!available) return;
  const context = cast.framework.CastContext.getInstance();
  const controller = new cast.framework.RemotePlayerController(new cast.framework.RemotePlayer());
  controller.addEventListener('anyChanged', ({ field, value }) => show(field, value));
  context.addEventListener('sessionstatechanged', ({ sessionState, session }) => {
    show('session', sessionState);
    show('device', session?.getCastDevice().friendlyName);
    if (sessionState !== 'SESSION_STARTED') return;
    const film = new chrome.cast.media.MediaInfo('https://media.test/film.mp4', 'video/mp4');
    session.loadMedia(new chrome.cast.media.LoadRequest(film)).catch((code) => show('failure', code));
  });
  context.setOptions({ receiverApplicationId: chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID });
  document.querySelector('#pause').addEventListener('click', () => controller.playOrPause());
};
