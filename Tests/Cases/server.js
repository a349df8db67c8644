// node server.js MEDIA: serves the cases on loopback, with the same files on a second port as a CDN, and prints the pages' address.
// /BEHAVIOUR/path serves media/path in one of the ways that real servers do. It ends when its input closes.
const fs = require('fs'), http = require('http'), path = require('path');
const folders = [`${__dirname}/site`, process.argv[2], `${__dirname}/../../node_modules`];
const types = {
  '.html': 'text/html', '.js': 'text/javascript', '.jpg': 'image/jpeg', '.mp4': 'video/mp4', '.ts': 'video/mp2t', '.vtt': 'text/vtt', '.m3u8': 'application/x-mpegURL',
};
const behaviours = ['cookie', 'owncors', 'nocors', 'live'];
const anywhere = { 'clip.mp4': 'media/one.mp4', 'en.vtt': 'media/en.vtt' };
const policy = "script-src 'self' 'unsafe-inline' www.gstatic.com/cv/js/sender/v1/cast_sender.js www.gstatic.com/cast/sdk/libs/";
let page, cdn;

function slidingPlaylist() {
  const last = Math.floor(Date.now() / 4000), first = last - 149;
  const lines = ['#EXTM3U', '#EXT-X-VERSION:3', '#EXT-X-TARGETDURATION:4', `#EXT-X-MEDIA-SEQUENCE:${first}`, `#EXT-X-DISCONTINUITY-SEQUENCE:${Math.floor(first / 15)}`];
  for (let n = first; n <= last; n++) lines.push(...(n % 15 || n === first ? [] : ['#EXT-X-DISCONTINUITY']), '#EXTINF:4,', `/media/ts/${n % 15}.ts?n=${n}`);
  return lines.join('\n') + '\n';
}

function answer(request, response) {
  const url = new URL(request.url, page), [, first, ...rest] = url.pathname.split('/');
  const how = behaviours.includes(first) ? first : '';
  const name = how ? `media/${rest.join('/')}` : anywhere[path.basename(url.pathname)] ?? (url.pathname === '/' ? 'index.html' : url.pathname);
  const end = status => response.writeHead(status).end();
  if (name === '/progress') return end(204);
  if (how !== 'nocors') response.setHeader('Access-Control-Allow-Origin', how === 'owncors' ? page : '*');
  if (name === 'index.html') response.setHeader('Set-Cookie', 'session=viewer; Path=/');
  if (url.searchParams.get('bug') === 'csp') response.setHeader('Content-Security-Policy', policy);
  if (how === 'cookie' && !request.headers.cookie?.includes('session=viewer')) return end(401);
  response.setHeader('Content-Type', types[path.extname(name)] ?? 'application/octet-stream');
  if (how === 'live') return response.end(slidingPlaylist());

  const file = folders.map(folder => path.join(folder, name)).find(each => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
  if (!file) return end(404);
  const body = fs.readFileSync(file);
  if (name === '/sources.js') return response.end(String(body).replace('{{cdn}}', cdn));
  response.setHeader('Accept-Ranges', 'bytes');
  const range = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? '');
  if (!range) return response.end(body);
  const from = +range[1], to = Math.min(range[2] ? +range[2] : Infinity, body.length - 1);
  response.writeHead(206, { 'Content-Range': `bytes ${from}-${to}/${body.length}` }).end(body.subarray(from, to + 1));
}

const listen = () => new Promise(ready => {
  const server = http.createServer(answer).listen(0, '127.0.0.1', () => ready(`http://127.0.0.1:${server.address().port}`));
});

Promise.all([listen(), listen()]).then(origins => {
  [page, cdn] = origins;
  console.log(page);
});
process.stdin.resume().on('end', () => process.exit());
