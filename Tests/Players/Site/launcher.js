// A correct sender on cast.framework, which never calls requestSession itself.
const video = document.querySelector('video');
const toggle = document.querySelector('.toggle');
const seek = document.querySelector('input');
let remote = { isConnected: false };

function draw() {
  const { isConnected, isMediaLoaded, isPaused } = remote;
  const { currentTime, duration } = isConnected ? remote : video;
  toggle.textContent = (isConnected ? isMediaLoaded && !isPaused : !video.paused) ? 'Pause' : 'Play';
  seek.value = duration ? currentTime / duration : 0;
}

function load(position) {
  const media = new chrome.cast.media.MediaInfo(video.src, 'video/mp4');
  media.metadata = Object.assign(new chrome.cast.media.GenericMediaMetadata(), { title: 'Salt Marsh' });
  const request = Object.assign(new chrome.cast.media.LoadRequest(media), { currentTime: position });
  cast.framework.CastContext.getInstance().getCurrentSession().loadMedia(request).catch(draw);
}

toggle.onclick = () => {
  if (!remote.isConnected) void (video.paused ? video.play() : video.pause());
  else if (remote.isMediaLoaded) remote.controller.playOrPause();
  else load(0);
};

seek.oninput = () => {
  const playback = remote.isConnected ? remote : video;
  playback.currentTime = seek.value * playback.duration;
  if (remote.isConnected) remote.controller.seek();
};

for (const type of ['play', 'pause', 'timeupdate']) video.addEventListener(type, draw);

window.__onGCastApiAvailable = (isAvailable) => {
  if (!isAvailable) return;
  const context = cast.framework.CastContext.getInstance();
  remote = new cast.framework.RemotePlayer();
  const controller = new cast.framework.RemotePlayerController(remote);
  controller.addEventListener('anyChanged', draw);
  controller.addEventListener('isConnectedChanged', () => {
    if (remote.savedPlayerState) video.currentTime = remote.savedPlayerState.currentTime;
  });
  context.addEventListener('sessionstatechanged', ({ sessionState }) => {
    if (sessionState === 'SESSION_STARTED' || sessionState === 'SESSION_RESUMED') video.pause();
    if (sessionState === 'SESSION_STARTED') load(video.currentTime);
  });
  context.setOptions({ receiverApplicationId: chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID, autoJoinPolicy: 'origin_scoped' });
};
