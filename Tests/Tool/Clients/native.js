// Unmodified native senders drive the TV, and a page that has joined their session sees each change.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const readline = require('node:readline');
const { test } = require('node:test');
const { promisify } = require('node:util');
const { Client, DefaultMediaReceiver } = require('castv2-client');
const { api, newProfile, open, press, see, server } = require('./harness');

const host = new URL(server).hostname;
const clip = `${server}files/night-train.mp4`;

/** `sender` has one function for each thing that it does. */
async function share(device, sender) {
  await sender.launch();
  const page = await open(await newProfile(), '');
  await see(page, '#status', 'Ready to cast');
  await page.evaluate(() => void cast.framework.CastContext.getInstance().requestSession());
  await press(page, device.name);

  // The page casts its own clip as it connects. A load that crossed that one would cancel it, or be replaced by it.
  await see(page, '#playing', 'PAUSED');

  await sender.load();
  await see(page, '#playing', 'From afar · PLAYING');
  await sender.pause();
  await see(page, '#playing', 'PAUSED');
  await sender.seek();
  await see(page, '#playing', /· 01:3\d/);
  await sender.volume();
  await see(page, '#volume', '40%');
  await sender.more?.(page);
  await sender.stop();
  await page.locator('#playing:empty').waitFor({ state: 'attached' });
  assert.equal((await api('GET', `/default/devices/${device.id}`)).state.idleReason, 'CANCELLED');
  await sender.quit();
  await see(page, '#status', 'Ready to cast');
}

const freshDevice = async () => (await api('POST', '/default/reset')).devices[0];

test('pychromecast', async (context) => {
  const device = await freshDevice();
  const script = [path.join(__dirname, 'sender.py'), host, device.castv2Port, clip];
  const python = spawn('/usr/bin/python3', script, { stdio: ['pipe', 'pipe', 'inherit'] });
  context.after(() => python.kill());
  const lines = readline.createInterface(python.stdout)[Symbol.asyncIterator]();
  const order = (word) => async () => {
    python.stdin.write(`${word}\n`);
    assert.equal((await lines.next()).value, `${word} on ${device.name}`);
  };

  await share(device, Object.fromEntries(['launch', 'load', 'pause', 'seek', 'volume', 'stop', 'quit'].map((word) => [word, order(word)])));
});

test('castv2-client', async (context) => {
  const device = await freshDevice();
  const client = new Client();
  client.connect({ host, port: device.castv2Port }, () => client.emit('ready'));
  await once(client, 'ready');
  context.after(() => client.close());
  const ask = (target, method, ...parameters) => promisify(target[method]).call(target, ...parameters);
  const media = (title) => ({ contentId: clip, contentType: 'video/mp4', metadata: { metadataType: 0, title } });
  const queue = async () => (await api('GET', `/default/devices/${device.id}`)).state.queue;
  let player;

  await share(device, {
    launch: async () => (player = await ask(client, 'launch', DefaultMediaReceiver)),
    load: () => ask(player, 'load', media('From afar'), { autoplay: true }),
    pause: () => ask(player, 'pause'),
    seek: () => ask(player, 'seek', 90),
    volume: () => ask(client, 'setVolume', { level: 0.4 }),
    stop: () => ask(player, 'stop'),
    quit: () => ask(client, 'stop', player),
    async more(page) {
      await ask(player, 'queueLoad', ['A', 'B'].map((title) => ({ media: media(title) })), {});
      await ask(player, 'queueInsert', [{ media: media('C') }], {});
      const [a, b, c] = (await queue()).map((item) => item.itemId);
      await ask(player, 'queueReorder', [c], { insertBefore: b });
      await ask(player, 'queueRemove', [a], {});
      assert.deepEqual((await queue()).map((item) => item.title), ['C', 'B']);
      await see(page, '#playing', /^C · PLAYING/);
    },
  });
});
