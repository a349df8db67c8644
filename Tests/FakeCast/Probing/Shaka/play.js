// Runs in the browser, and says "plays" or why not. Google's receiver gives a plain file to the video element, and sets
// these retries for Shaka Player.
const [{ url, type, start, seek, needsCors, seconds }, done] = arguments;
const video = document.querySelector('video');
const retryParameters = { maxAttempts: 4, baseDelay: 400, backoffFactor: 2, timeout: 30_000 };

async function begin() {
  if (!type) {
    Object.assign(video, { crossOrigin: needsCors ? 'anonymous' : null, src: url });
    return;
  }
  shaka.polyfill.installAll();
  const player = new shaka.Player();
  await player.attach(video);
  player.configure({ manifest: { retryParameters }, streaming: { retryParameters }, drm: { retryParameters } });
  player.addEventListener('error', ({ detail }) => detail.severity === shaka.util.Error.Severity.CRITICAL && done(`error ${detail.code}`));
  await player.load(url, start, type);
}

// By what has been played, since a seek and a jump over a gap move the position too.
async function advance() {
  const played = () => Array.from({ length: video.played.length }, (_, at) => video.played.end(at) - video.played.start(at)).reduce((a, b) => a + b, 0);
  const before = played();
  await video.play();
  while (played() < before + 0.3 && !video.ended) await new Promise((next) => video.addEventListener('timeupdate', next, { once: true }));
}

async function main() {
  await begin();
  await advance();
  if (!seek) return;
  video.currentTime = seek;
  await new Promise((sought) => video.addEventListener('seeked', sought, { once: true }));
  await advance();
}

video.addEventListener('error', () => done(video.error.message));
setTimeout(() => done('stalls'), seconds * 1000);
main().then(() => done('plays'), (error) => done(`error ${error.code ?? error}`));
