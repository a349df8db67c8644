// The two routers, each with its browser. Chrome's own searches the network, so it must run in a network namespace.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: delay } = require('node:timers/promises');
const { chromium } = require('playwright-core');
const { TV } = require('./run');

const executablePath = process.env.CHROMIUM;

async function ours(server, networkId) {
  const browser = await chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'] });
  const script = await (await fetch(`${server}cast.js?network=${networkId}`)).text();
  return {
    quietRounds: 1,
    async begin() {
      await this.context?.close();
      this.context = await browser.newContext();

      // The script knows a browser by its storage, which two origins do not share. It also shows the picker.
      await this.context.addInitScript(`localStorage['fakecast.browser'] = '${Math.random()}';
        WebSocket = class extends WebSocket { constructor(url) { super(url); window.line = this; } }; ${script}`);
    },
    prepare() {},
    pause() {},
    pick: (run) => run.evaluate(run.tab, `line.send('${JSON.stringify({ picker: 'pick', device: run.chosen })}')`),
    async stop(run) {
      await run.evaluate(run.tab, `line.send('${JSON.stringify({ call: 'start', id: -1, urls: ['cast:CC1AD845'], userGesture: true })}')`);
      await run.evaluate(run.tab, `line.send('{"picker":"stop"}')`);
    },
    wait: (run, seconds) => run.api('POST', '/advance', { seconds }),
    waitForLoss: (run) => run.api('POST', '/advance', { seconds: 60 }),
    close: () => browser.close(),
  };
}

/** With no port it finds devices by mDNS, on a link that leads nowhere. */
async function chromes(root, castPort) {
  if (Object.entries(os.networkInterfaces()).some(([name, [first]]) => !first.internal && !name.startsWith('nowhere'))) throw new Error('Chrome would search a real network.');
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'cast-chrome-'));
  const switches = [`--user-data-dir=${profile}`, '--headless=new', '--no-sandbox', '--disable-gpu', '--remote-debugging-pipe', '--no-first-run', '--media-router=1',
    '--disable-features=BackForwardCache,SpareRendererForSitePerProcess,InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
    '--enable-features=CastAllowAllIPs', `--cast-developer-certificate-path=${root}`, ...castPort ? [`--media-router-cast-device-ips=127.0.0.1:${castPort}`] : []];
  const context = await chromium.launchPersistentContext(profile, { executablePath, ignoreDefaultArgs: true, args: switches });
  return {
    context,
    version: context.browser().version(),
    quietRounds: 3,
    begin() {},
    async prepare({ cdp }, sinkName) {
      const found = new Promise((resolve) => cdp.on('Cast.sinksUpdated', ({ sinks }) => sinks.some(({ name }) => name === sinkName) && resolve()));
      await cdp.send('Cast.disable');
      await cdp.send('Cast.enable', { presentationUrl: 'cast:CC1AD845' });
      await found;
      await cdp.send('Cast.setSinkToUse', { sinkName });
    },
    pause: () => delay(30),
    pick() {},
    stop: (run) => run.tab.cdp.send('Cast.stopCasting', { sinkName: TV }).catch(() => {}),
    async wait(run, seconds) {
      await delay(seconds * 1000);
      await run.api('POST', '/advance', { seconds });
    },
    async waitForLoss(run) {
      while (!run.heard.some(({ what }) => what[0] === 'terminate')) await run.settle();
      await run.api('POST', '/advance', { seconds: 60 });
      this.isSpent = true;
    },
    async close() {
      await context.close();
      fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

module.exports = { ours, chromes };
