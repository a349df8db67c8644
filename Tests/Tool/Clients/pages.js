// The script tag, the picker, the demo and the TV page.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const http = require('node:http');
const { test } = require('node:test');
const { api, newProfile, open, press, see, server } = require('./harness');

const MARKUP = '<img src=x onerror=alert(1)>';
const GOOGLE = 'https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1';

const newNetwork = async (name, settings) => (await api('POST', '', { devices: [{ name }], ...settings })).id;

const videoShows = (tv, file, { paused, from }) => tv.waitForFunction((wanted) => {
  const video = document.querySelector('video');
  return video.currentSrc.endsWith(wanted.file) && video.videoWidth > 0 && video.paused === wanted.paused && video.currentTime >= wanted.from;
}, { file, paused, from });

async function cast(profile, id, what, device = 'TV') {
  const page = await open(profile, `?network=${id}`);
  await press(page, what);
  await press(page, device);
  await see(page, '#playing', 'PLAYING');
  return page;
}

test('the TV plays what is cast, and its remote works by keyboard', async () => {
  const [profile, id] = [await newProfile(), await newNetwork('TV')];
  const page = await cast(profile, id, 'Cast a clip');
  const tv = await open(profile, `tv?network=${id}`);
  const key = (name) => tv.getByRole('button', { name, exact: true }).press('Enter');
  await videoShows(tv, 'night-train.mp4', { paused: false, from: 0.5 });
  await see(tv, '#timeline .line', 'LOAD ("Night Train"');

  await key('Pause');
  await see(page, '#playing', 'PAUSED');
  await tv.getByLabel('Position').press('End');
  await see(page, '#playing', 'PAUSED · 03:00');
  await videoShows(tv, 'night-train.mp4', { paused: true, from: 179 });
  await tv.getByLabel('Volume').press('PageDown');
  await see(page, '#volume', '90%');

  await key('Drop the link');
  await see(page, '#status', 'No devices found');
  await key('Restore the link');
  await see(page, '#status', 'Casting to TV');
  await tv.getByLabel('Idle reason').selectOption('INTERRUPTED');
  await key('Report IDLE');
  await see(tv, '.backdrop', 'Idle (interrupted)');
  await key('Switch off');
  await see(page, '#status', 'No devices found');
  await tv.locator('#power:focus', { hasText: 'Switch on' }).waitFor();
});

test('the TV shows ads and the queue, and names stay text', async () => {
  const [profile, id] = [await newProfile(), await newNetwork(MARKUP, { frozenClock: true })];
  const page = await cast(profile, id, 'Cast a queue with an ad', MARKUP);
  const tv = await open(profile, `tv?network=${id}`);
  await api('POST', `/${id}/advance`, { seconds: 6 });
  await see(tv, '.badge', 'Ad · Advertisement · 00:09 · skippable');
  await videoShows(tv, 'advert.mp4', { paused: true, from: 5.9 });

  await press(tv, 'Skip ad');
  await videoShows(tv, 'salt-marsh.mp4', { paused: true, from: 0 });
  await press(tv, 'Finish');
  await see(tv, '#queue [aria-current=true]', 'Night Train');

  await page.evaluate((title) => {
    const media = Object.assign(new chrome.cast.media.MediaInfo(`${location.origin}/files/advert.mp4`, 'video/mp4'), { metadata: { metadataType: 0, title } });
    return cast.framework.CastContext.getInstance().getCurrentSession().loadMedia(new chrome.cast.media.LoadRequest(media));
  }, MARKUP);
  for (const place of ['.title', '#queue', '#devices b', '#timeline b']) await see(tv, place, MARKUP);
  assert.equal(await tv.locator('img').count(), 0);
});

test('the TV page follows new messages, shows each whole, and remembers its TV', async () => {
  const [profile, id] = [await newProfile(), await newNetwork('TV')];
  await api('POST', `/${id}/devices`, { name: 'Attic' });
  const tv = await open(profile, `tv?network=${id}`);
  await tv.setViewportSize({ width: 1280, height: 800 });
  const page = await cast(profile, id, 'Cast a clip');
  await page.evaluate(async () => {
    const session = cast.framework.CastContext.getInstance().getCurrentSession();
    for (let level = 1; level < 12; level++) await session.setVolume(level / 20);
    const media = Object.assign(new chrome.cast.media.MediaInfo(`${location.origin}/files/advert.mp4`, 'video/mp4'), { customData: { note: `${'x'.repeat(9000)}needle` } });
    await session.loadMedia(new chrome.cast.media.LoadRequest(media));
  });
  await press(tv, 'Stop');
  await see(tv, '.line', 'IDLE, CANCELLED');
  assert.ok(await tv.locator('.scroller').evaluate((list) => list.scrollTop > 0 && list.scrollHeight - list.scrollTop - list.clientHeight < 2));

  await tv.getByLabel('Filter the messages').fill('needle');
  await tv.locator('.line', { hasText: 'LOAD (with no start time)' }).click();
  await see(tv, '.opened pre', /"note": "x{9000}needle"/);

  await tv.getByRole('button', { name: /^Attic/ }).click();
  await tv.reload();
  await see(tv, '#devices [aria-pressed=true]', 'Attic');
  await see(await open(profile, 'tv?network=nowhere'), '#offline', 'There is no network "nowhere".');
});

test('the demo stays in step with the TV through a reload and a lost link', async () => {
  const [profile, id] = [await newProfile(), await newNetwork('TV', { frozenClock: true })];
  const remote = (button) => api('POST', `/${id}/devices/TV/remote`, { button });
  const page = await open(profile, `?network=${id}`);
  await page.locator('#cast-clip:enabled').evaluate((button) => [button.click(), button.click()]);
  await press(page, 'TV');
  await see(page, '#playing', 'PLAYING');
  assert.equal(await page.locator('#refusal').innerText(), '');

  await api('POST', `/${id}/advance`, { seconds: 120 });
  await page.reload();
  await see(page, '#position', '02:');

  await remote('BLIP_LINK');
  await remote('PAUSE');
  await api('POST', `/${id}/advance`, { seconds: 30 });
  await see(page, '#playing', 'PAUSED');
  await press(page, 'Play');
  await see(page, '#playing', 'PLAYING');

  await remote('DROP_LINK');
  await page.click('#pause');
  await api('POST', `/${id}/advance`, { seconds: 60 });
  await see(page, '#status', 'No devices found');
  await remote('RESTORE_LINK');
  await api('POST', `/${id}/advance`, { seconds: 30 });
  await see(page, '#status', 'Casting to TV');
  await press(page, 'Play');
  await press(page, 'Pause');
  await api('POST', `/${id}/devices/TV/wait`, { playerState: 'PAUSED', timeoutSeconds: 45 });
  assert.doesNotMatch(await page.locator('main').innerText(), /undefined/);
});

test('a reload and a second tab rejoin, and another browser does not', async () => {
  const [profile, id] = [await newProfile(), await newNetwork('TV')];
  const first = await cast(profile, id, 'Cast a clip');
  const tabOf = (page) => page.evaluate(() => window[Symbol.for('CastAcceptance.tab')]);
  const tab = await tabOf(first);

  await first.reload();
  await see(first, '#playing', 'Night Train');
  assert.equal(await tabOf(first), tab);

  const [second] = await Promise.all([profile.waitForEvent('page'), first.evaluate(() => void window.open(location.href))]);
  await press(second, 'Pause');
  await see(first, '#playing', 'PAUSED');
  assert.notEqual(await tabOf(second), tab);

  // The picker opens only for a page that has no session.
  const stranger = await open(await newProfile(), `?network=${id}`);
  await press(stranger, 'Cast a clip');
  await stranger.getByRole('dialog').waitFor();
  await api('POST', `/${id}/devices`, { name: 'Late' });
  await see(stranger, 'dialog button', 'Late');
  await stranger.keyboard.press('Escape');
  await stranger.getByRole('dialog').waitFor({ state: 'detached' });

  await api('DELETE', `/${id}`);
  await see(first, '#status', 'No devices found');
});

test("the tag serves a page on another origin, however that asks for Google's SDK", async (context) => {
  const id = await newNetwork('TV');
  const ways = {
    '/markup': `<script src="${GOOGLE}"></script>`,
    '/code': `<script>document.head.append(Object.assign(document.createElement('script'), { src: '${GOOGLE}' }))</script>`,
    '/never': '',
  };
  const site = http.createServer((request, response) => response.setHeader('Content-Type', 'text/html').end(`<!doctype html>
    <script src="${server}cast.js?network=${id}"></script>
    <script>__onGCastApiAvailable = () => cast.framework.CastContext.getInstance().setOptions({ receiverApplicationId: 'ABCD1234' })</script>
    ${ways[request.url]}<google-cast-launcher style="display: block; width: 40px; height: 40px"></google-cast-launcher>`));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  context.after(() => site.close());

  const page = await (await newProfile()).newPage();
  for (const way of Object.keys(ways)) {
    await page.goto(`http://127.0.0.1:${site.address().port}${way}`);
    await page.waitForFunction(() => window.cast?.framework.CastContext.getInstance().getCastState() === 'NOT_CONNECTED');
  }
  await page.click('google-cast-launcher');
  await press(page, 'TV');
  await api('POST', `/${id}/devices/TV/wait`, { appId: 'ABCD1234', senderCount: 1, timeoutSeconds: 45 });
  await page.click('google-cast-launcher');
  await press(page, 'Stop casting to TV');
  await api('POST', `/${id}/devices/TV/wait`, { hasApp: false, timeoutSeconds: 45 });
});

test('the page that --chrome opens loads the SDK, and leaves the casting to the browser', async () => {
  const page = await open(await newProfile(), '?router=browser');

  const scripts = await page.evaluate(() => [...document.scripts].map(({ src }) => new URL(src).pathname));
  assert.ok(scripts.includes('/sdk/cast_sender.js') && !scripts.includes('/cast.js'), String(scripts));
  assert.doesNotMatch(await page.locator('#tag').innerText(), /router/);
});
