// node server.js MEDIA: serves the cases on loopback, with the same files on a second port as a CDN, and over HTTPS on a third, and prints the pages' two addresses.
// /BEHAVIOUR/path serves media/path in one of the ways that real servers do. It ends when its input closes.
const fs = require('fs'), http = require('http'), https = require('https'), path = require('path'), zlib = require('zlib');
const folders = [`${__dirname}/site`, process.argv[2], `${__dirname}/../../node_modules`];
const types = {
  '.html': 'text/html', '.js': 'text/javascript', '.jpg': 'image/jpeg', '.mp4': 'video/mp4', '.ts': 'video/mp2t', '.vtt': 'text/vtt', '.m3u8': 'application/x-mpegURL',
  '.webm': 'video/webm', '.mp3': 'audio/mpeg', '.mpd': 'application/dash+xml',
};
const behaviours = ['cookie', 'owncors', 'nocors', 'twocors', 'norange', 'gzip', 'redirect', 'signed', 'referer', 'firstonly', 'live', 'frozen'];
const anywhere = { 'clip.mp4': 'media/one.mp4', 'hero.mp4': 'media/ad.mp4', 'en.vtt': 'media/en.vtt' };
const policy = "script-src 'self' 'unsafe-inline' www.gstatic.com/cv/js/sender/v1/cast_sender.js www.gstatic.com/cast/sdk/libs/";
const TEXT_FRAME = 0x81, harm = [], logins = [], writes = [];
let page, cdn;

function slidingPlaylist(now) {
  const last = Math.floor(now / 4000), first = last - 149;
  const lines = ['#EXTM3U', '#EXT-X-VERSION:3', '#EXT-X-TARGETDURATION:4', `#EXT-X-MEDIA-SEQUENCE:${first}`, `#EXT-X-DISCONTINUITY-SEQUENCE:${Math.floor(first / 15)}`];
  for (let n = first; n <= last; n++) lines.push(...(n % 15 || n === first ? [] : ['#EXT-X-DISCONTINUITY']), '#EXTINF:4,', `/media/ts/${n % 15}.ts?n=${n}`);
  return lines.join('\n') + '\n';
}

/** What real sites put before a player. /harmed lists what should never have come, and /logins who has logged in. */
function gate(request, response, route) {
  const { cookie = '', authorization, 'user-agent': agent, 'sec-ch-ua': brands } = request.headers;
  if (/^\/harm(\/|$)/.test(route)) return harm.push(`${request.method} from ${request.headers.referer}`), response.writeHead(204).end();
  if (route === '/open') return true;
  if (route.startsWith('/late/')) return setTimeout(() => response.writeHead(302, { Location: route.slice(5) }).end(), 1000);
  if (route === '/harmed' || route === '/logins') return response.end((route === '/harmed' ? harm : logins).join('\n'));
  if (route.startsWith('/account/')) return write(request, response, route);
  if (route.startsWith('/writes/')) return response.end(writes.filter(({ who }) => route === `/writes/${who}`).map(({ what }) => what).join('\n'));
  if (route === '/sites/session') return request.once('data', body => logIn(new URLSearchParams(String(body)), response));
  if (route === '/sites/form.html' && !cookie.includes('login=ok')) return response.writeHead(302, { Location: '/sites/login.html' }).end();
  if (route === '/sites/basic.html' && authorization !== `Basic ${btoa('qa:pw')}`) return response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="staging"' }).end('Unauthorized');
  if (route === '/sites/bot.html' && /Headless/.test(agent + brands)) return response.writeHead(403, { 'Content-Type': 'text/html' }).end('<h1>Access denied</h1>');
}

/** A viewer's account. /writes/WHO lists what reached it with ?who=WHO. */
function write(request, response, route) {
  let body = '';
  return request.on('data', part => { body += part; }).on('end', () => {
    if (request.method !== 'OPTIONS') writes.push({ who: new URL(request.url, page).searchParams.get('who'), what: `${request.method} ${route} ${body}`.trim() });
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*', 'Set-Cookie': `${path.basename(route)}=ok; Path=/` }).end(JSON.stringify({ stream: `${page}/clip.mp4` }));
  });
}

function logIn(form, response) {
  logins.push(form.get('u'));
  if (!form.get('p').startsWith('wrong')) return response.writeHead(303, { 'Set-Cookie': 'login=ok; HttpOnly', Location: '/sites/form.html' }).end();

  // As on a slow site, the refusal shows before its form is back.
  response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).write(`<p>We do not know ${form.get('u')}</p>`);
  setTimeout(() => response.end(fs.readFileSync(`${__dirname}/site/sites/login.html`)), 1000);
}

function openSocket(request, socket) {
  const accept = require('crypto').hash('sha1', `${request.headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`, 'base64');
  if (request.url === '/harm') harm.push('a new socket');
  socket.write(`HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`);
  socket.on('data', ([kind]) => kind === TEXT_FRAME && harm.push('a frame')).on('error', () => {});
}

/** The shared player, with the patch() of NAME.js laid over it: ?case=NAME, and &fixed for the healthy twin. */
function patchedPlayer(name) {
  const read = file => fs.readFileSync(`${__dirname}/site/${file}`);
  return `${read('index.html')}<script>${read(`patched/${path.basename(name)}.js`)}</script>${read('patched/apply.html')}`;
}

function answer(request, response) {
  const url = new URL(request.url, page), [, first, ...rest] = url.pathname.split('/');
  if (gate(request, response, url.pathname)) return;
  const how = behaviours.includes(first) ? first : '';
  const name = how ? `media/${rest.join('/')}` : anywhere[path.basename(url.pathname)] ?? (url.pathname === '/' ? 'index.html' : url.pathname);
  const end = status => response.writeHead(status).end();
  if (name === '/progress') return end(204);
  if (how !== 'nocors') response.setHeader('Access-Control-Allow-Origin', { owncors: page, twocors: ['*', '*'] }[how] ?? '*');
  if (name === 'index.html') response.setHeader('Set-Cookie', 'session=viewer; Path=/');
  if (url.searchParams.get('bug') === 'csp') response.setHeader('Content-Security-Policy', policy);
  if (how === 'cookie' && !request.headers.cookie?.includes('session=viewer')) return end(401);
  if (how === 'referer' && !request.headers.referer?.startsWith(page)) return end(403);
  if (how === 'signed' && !(+url.searchParams.get('expires') > Date.now() / 1000)) return end(403);
  if (how === 'firstonly' && /[1-9]\d*\.ts$/.test(name)) return end(403);
  if (how === 'redirect') return response.writeHead(302, { Location: `${cdn}/${name}` }).end();
  response.setHeader('Content-Type', types[path.extname(name)] ?? 'application/octet-stream');
  if (name === '/patched/player.html') return response.end(patchedPlayer(url.searchParams.get('case')));
  if (how === 'live' || how === 'frozen') return response.end(slidingPlaylist(how === 'live' ? Date.now() : 4e6));

  const file = folders.map(folder => path.join(folder, name)).find(each => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
  if (!file) return end(404);
  const body = fs.readFileSync(file);
  if (name === '/sources.js') return response.end(String(body).replace('{{cdn}}', cdn));
  if (how === 'signed' && name.endsWith('.m3u8')) return response.end(String(body).replace(/^[^#\n].*$/gm, line => line + url.search));
  if (how === 'gzip' && /\.(m3u8|mpd)$/.test(name)) return response.setHeader('Content-Encoding', 'gzip').end(zlib.gzipSync(body));
  if (how === 'norange') return response.write(body), response.end();
  response.setHeader('Accept-Ranges', 'bytes');
  const range = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? '');
  if (!range) return response.end(body);
  const from = +range[1], to = Math.min(range[2] ? +range[2] : Infinity, body.length - 1);
  response.writeHead(206, { 'Content-Range': `bytes ${from}-${to}/${body.length}` }).end(body.subarray(from, to + 1));
}

const listen = (scheme, server) => new Promise(ready => server.on('upgrade', openSocket).listen(0, '127.0.0.1', () => ready(`${scheme}://127.0.0.1:${server.address().port}`)));
const [key, cert] = ['server.key', 'server.pem'].map(name => fs.readFileSync(`${process.argv[2]}/${name}`));
Promise.all([listen('http', http.createServer(answer)), listen('http', http.createServer(answer)), listen('https', https.createServer({ key, cert }, answer))]).then(origins => {
  [page, cdn] = origins;
  console.log(page, origins[2]);
});
process.stdin.resume().on('end', () => process.exit());
