// A correct sender on chrome.cast alone. It sets the stream's volume, never rejoins, and does not play on by itself after a session.
const video = document.querySelector('video');
const [connect, label, panel, play, pause, level] = ['connect', 'status', 'remote', 'tv-play', 'tv-pause', 'level'].map((id) => document.getElementById(id));
let hasDevices = false;
let session = null;
let media = null;

function draw() {
  connect.hidden = !hasDevices || video.played.length === 0;
  label.textContent = session ? `Casting to ${session.receiver.friendlyName}` : '';
  panel.hidden = !session;
  pause.hidden = media?.playerState !== 'PLAYING';
  play.hidden = !pause.hidden;
  level.value = media?.volume.level ?? 1;
}

function follow(loaded) {
  media = loaded;
  media.addUpdateListener(draw);
  draw();
}

function load(position) {
  const info = new chrome.cast.media.MediaInfo(video.src, 'video/mp4');
  info.metadata = Object.assign(new chrome.cast.media.GenericMediaMetadata(), { title: 'Night Train' });
  session.loadMedia(Object.assign(new chrome.cast.media.LoadRequest(info), { currentTime: position }), follow, draw);
}

function begin(started) {
  session = started;
  session.addUpdateListener(() => {
    if (started.status === 'connected') return;
    if (media) video.currentTime = media.getEstimatedTime();
    session = media = null;
    draw();
  });
  video.pause();
  load(video.currentTime);
}

connect.onclick = () => chrome.cast.requestSession(begin, draw);
play.onclick = () => (media && !media.idleReason ? media.play(null, draw, draw) : load(0));
pause.onclick = () => media.pause(null, draw, draw);
level.oninput = () => media.setVolume(new chrome.cast.media.VolumeRequest(new chrome.cast.Volume(Number(level.value))), draw, draw);
video.ontimeupdate = draw;

window.__onGCastApiAvailable = (isAvailable) => {
  if (!isAvailable) return;
  const onDevices = (availability) => {
    hasDevices = availability === 'available';
    draw();
  };
  chrome.cast.initialize(new chrome.cast.ApiConfig(new chrome.cast.SessionRequest('CC1AD845'), begin, onDevices, 'page_scoped'));
};
