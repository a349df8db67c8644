// One flow's tabs, TV and phone, and what the tabs have heard. A router supplies the browser and the dialog.
const { Client } = require('castv2');
const { MOVES, CUSTOM, film } = require('./moves');

/** What Chrome calls a device that it knows by this address. */
const TV = 'Receiver-127_0_0_1';
const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

// When a launch replaces a session, a busy Chrome may answer it before it tells of the old connection's end.
// When a device is lost, it may tell of that end before it says that the device has gone.
function inOrder(heard) {
  const sorted = heard.toSorted((a, b) => a.tab - b.tab);
  const start = sorted.findIndex(({ what }) => what[0] === 'start' && what[1] === 'connecting');
  const end = sorted.findIndex(({ tab, what }) => tab === sorted[start]?.tab && what[0] === 'terminate');
  if (end > start) sorted.splice(start, 0, ...sorted.splice(end, 1));
  const gone = sorted.findIndex(({ what }) => what[0] === 'availability' && !what[1]);
  const before = sorted[gone - 1];
  if (before?.what[0] === 'terminate' && before.tab === sorted[gone].tab) sorted.splice(gone - 1, 2, sorted[gone], before);
  return sorted;
}

class Run {
  tabs = [];
  heard = [];
  ids = [];
  faults = [];
  leftOut = [];
  chosen = TV;

  constructor(router, network, sitePort) {
    Object.assign(this, { router, network, sitePort });
  }

  /** Returns a line for each move, and under it one for each thing that a tab heard. */
  async go(flow) {
    const lines = [];
    for (const move of flow.split(', ')) {
      const [name, ...words] = move.split(' ');
      await MOVES[name](this, ...words);
      await this.settle();
      lines.push(move, ...inOrder(this.heard.splice(0)).map(({ tab, what }) => `  ${tab} ${this.spell(what)}`));
    }
    await Promise.all(this.tabs.map((tab) => tab.page.close()));
    return lines;
  }

  // Ids are numbered as they appear, and keys sorted. Neither has an order that a page could rely on.
  spell(what) {
    const tidy = (key, value) => key === 'requestId' && ![0, 7777, 9999].includes(value) ? 'some' : key === 'label' ? 'label'
      : value?.constructor === Object ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => a < b ? -1 : 1)) : value;
    return JSON.stringify(what, tidy).replace(UUID, (id) => `id${this.ids.includes(id) ? this.ids.indexOf(id) + 1 : this.ids.push(id)}`);
  }

  async settle() {
    for (let quiet = 0, last; quiet < this.router.quietRounds;) {
      await this.router.pause();
      const before = this.heard.length;
      for (const tab of this.tabs.filter(({ page }) => !page.isClosed())) {
        for (const what of await this.evaluate(tab, 'sender.take()')) {
          if (!this.leftOut.includes(what[1]?.type)) this.heard.push({ tab: tab.number, what });
        }
      }
      const traffic = (await this.api('GET', `/journal?after=${last ?? this.after ?? 0}`)).filter(({ boundary, namespace }) => /DEVICE/.test(boundary) && !/heartbeat/.test(namespace));
      this.after = last = traffic.at(-1)?.sequence ?? last ?? this.after;
      quiet = before === this.heard.length && traffic.length === 0 ? quiet + 1 : 0;
    }
  }

  // Not Playwright's own, which counts as a user's gesture.
  async evaluate(tab, expression) {
    const { result, exceptionDetails } = await tab.cdp.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  call(name, ...values) {
    return this.evaluate(this.tab, `sender.${name}(...${JSON.stringify(values.filter((each) => each !== undefined))})`);
  }

  async api(method, path, body) {
    const response = await fetch(this.network + path.replace('{tv}', TV), { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok && response.status !== 409) throw new Error(`${path}: ${text}`);
    return text && JSON.parse(text);
  }

  device() {
    return this.api('GET', '/devices/{tv}');
  }

  async openTab(url) {
    const page = await this.router.context.newPage();
    this.tabs.push(this.tab = { page, cdp: await this.router.context.newCDPSession(page), number: this.tabs.length + 1 });
    await page.goto(url);
    await this.choose(TV);
  }

  /** The device that the viewer picks from now on. */
  choose(name) {
    this.chosen = name;
    return this.router.prepare(this.tab, name);
  }

  reload() {
    return this.tab.page.reload();
  }

  switchTo(number) {
    this.tab = this.tabs[number - 1] ?? this.tab;
  }

  async closeTab() {
    await this.tab.page.goto('about:blank');
    await this.tab.page.close();
  }

  async cast(app) {
    if (app) await this.call('watch', app);
    await this.settle();
    await this.tab.page.bringToFront();
    await this.tab.page.mouse.click(9, 9);
    await this.call('start', app);
    await this.router.pick(this);
  }

  async stopFromBrowser() {
    if (await this.call('isConnected')) await this.router.stop(this);
  }

  async fault(effect, type) {
    this.faults.push((await this.api('POST', '/faults', { effect: effect.toUpperCase(), type, once: true, boundary: 'TO_DEVICE' })).id);
  }

  release() {
    return this.api('POST', `/faults/${this.faults.pop()}/release`);
  }

  async wait(seconds) {
    await this.router.wait(this, seconds);
  }

  waitForLoss() {
    return this.router.waitForLoss(this);
  }

  /** Another sender, on a socket of its own, which hangs up after each thing that it does. */
  async phone(what) {
    const { castv2Port, state } = await this.device();
    const [app, media] = [state.app?.sessionId, 'com.google.cast.media'];
    const [to, namespace, body] = {
      launch: ['receiver-0', 'com.google.cast.receiver', { type: 'LAUNCH', appId: 'CC1AD845' }],
      stop: ['receiver-0', 'com.google.cast.receiver', { type: 'STOP' }],
      load: [app, media, { type: 'LOAD', media: film('three') }],
      pause: [app, media, { type: 'PAUSE', mediaSessionId: state.mediaSessionId ?? 1 }],
      wrong: [app, media, { type: 'PAUSE', mediaSessionId: 99 }],
      say: [app, CUSTOM.replace('urn:x-cast:', ''), { type: 'EVERYONE' }],
    }[what];
    if (!to) return;
    const client = new Client();
    await new Promise((connected) => client.connect({ host: '127.0.0.1', port: castv2Port }, connected));
    client.send('sender-0', to, 'urn:x-cast:com.google.cast.tp.connection', '{"type":"CONNECT"}');
    client.send('sender-0', to, `urn:x-cast:${namespace}`, JSON.stringify({ ...body, requestId: 9999 }));
    client.send('sender-0', 'receiver-0', 'urn:x-cast:com.google.cast.tp.heartbeat', '{"type":"PING"}');
    await new Promise((answered) => client.on('message', (...[, , , data]) => data.includes('PONG') && answered()));
    client.close();
  }
}

module.exports = { Run, TV };
