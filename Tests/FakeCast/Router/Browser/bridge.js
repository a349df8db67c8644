// Runs player.js in Chromium, and carries the shim's messages as JSON lines on stdin and stdout.
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');
const { chromium } = require('playwright-core');

const LOADER = '<script nonce="n0nce" src="//www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1"></script>';
const PLAYER = `<!doctype html><body><google-cast-launcher></google-cast-launcher><button id="pause">Pause</button>
  <script nonce="n0nce" src="/player.js"></script>${LOADER}`;
const STRICT = "default-src 'none'; script-src 'nonce-n0nce'; require-trusted-types-for 'script'; trusted-types goog#html";
const PAGES = {
  '/plain': { body: PLAYER },
  '/strict': { body: PLAYER, headers: { 'content-security-policy': STRICT } },
  '/twice': { body: PLAYER + LOADER, headers: { 'content-security-policy': STRICT } },
  '/framed': { body: '<!doctype html><iframe src="https://embed.test/plain" width="600" height="600"></iframe>' },
  '/player.js': { body: fs.readFileSync(path.join(__dirname, 'player.js')), contentType: 'text/javascript' },
};

const say = (message) => console.log(JSON.stringify(message));
const launching = chromium.launch({
  executablePath: process.argv[2],
  args: ['--disable-background-networking', '--disable-component-update', '--host-resolver-rules=MAP * ~NOTFOUND'],
});
let page;
let sender; // The frame that uses the Presentation API.
let delivered = Promise.resolve();

const player = () => (page.url().endsWith('/framed') ? page.frameLocator('iframe') : page);

function answer(route, sdk) {
  const { hostname, pathname } = new URL(route.request().url());
  if (hostname !== 'www.gstatic.com') return route.fulfill({ contentType: 'text/html', body: '', ...PAGES[pathname] });
  const part = pathname.startsWith('/cv/') ? 'Loader' : pathname.endsWith('framework.js') ? 'Framework' : 'Base';
  return route.fulfill({ contentType: 'text/javascript', body: sdk[part] });
}

const commands = {
  async start({ shim, sdk }) {
    await page?.close();
    page = await (await launching).newPage();
    page.on('pageerror', (error) => say({ pageError: error.message }));
    page.on('console', (message) => message.type() === 'error' && say({ pageError: message.text() }));
    await page.route('**/*', (route) => answer(route, sdk));
    await page.exposeBinding('toRouter', ({ frame }, fromPage) => {
      sender = frame;
      say({ fromPage });
    });
    await page.addInitScript(`window.fromRouter = ${shim}.install((json) => toRouter(json));`);
  },
  open: ({ url }) => page.goto(url),
  click: ({ selector }) => player().locator(selector).click(),
  see: ({ selector }) => player().locator(selector).waitFor({ state: 'attached' }),
};

readline
  .createInterface({ input: process.stdin })
  .on('line', (line) => {
    const { toPage, command, ...details } = JSON.parse(line);
    if (toPage) {
      // A document can go away while a message for it is under way.
      delivered = delivered.then(() => sender.evaluate((json) => window.fromRouter(json), toPage)).catch(() => {});
    } else {
      const finish = (done) => delivered.then(() => say({ done }));
      commands[command](details).then(() => finish(''), (error) => finish(error.message));
    }
  })
  .on('close', () => launching.then((browser) => browser.close()));
