// Open, play, cast, pause, check: written by hand in Playwright, on `fakecast serve`. ByHand.cs asks for one test with each line.
const { readFileSync } = require('node:fs');
const { createInterface } = require('node:readline');
const { chromium } = require('playwright-core');

const [server, executablePath] = process.argv.slice(2);

const APIS = [
  ['https://status.lantern.test/status', 'status'],
  ['https://content.lantern.test/programmes', 'catalogue'],
  ['https://content.lantern.test/programmes/harbour-lights', 'programme-harbour-lights'],
].map(([url, file]) => [url, { body: readFileSync(`Stubs/Files/${file}.json`), headers: { 'Access-Control-Allow-Origin': '*' } }]);

async function api(method, path, body) {
  const response = await fetch(`${server}api/networks${path}`, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text && JSON.parse(text);
}

async function test(browser, { url, play, cast, pause, casting, hasApis }) {
  const { id } = await api('POST', '', { devices: [{ name: 'TV' }] });
  const context = await browser.newContext({ viewport: { width: 1280, height: 860 } });
  await context.addInitScript(await (await fetch(`${server}cast.js?network=${id}`)).text());
  for (const [address, answer] of hasApis ? APIS : []) await context.route(address, (route) => route.fulfill(answer));
  const page = await context.newPage();
  await page.goto(url);

  await page.click(play);
  await page.waitForFunction((video) => !video.paused && video.readyState > 2, await page.locator('video').elementHandle());
  await page.click(cast);
  await page.click('fakecast-picker button:text-is("TV")');
  await api('POST', `/${id}/devices/TV/wait`, { playerState: 'PLAYING', timeoutSeconds: 30 });
  await page.waitForSelector(casting);
  await page.click(pause);
  await api('POST', `/${id}/devices/TV/wait`, { playerState: 'PAUSED', timeoutSeconds: 30 });

  await context.close();
  await api('DELETE', `/${id}`);
}

async function main() {
  const browser = await chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
  for await (const line of createInterface({ input: process.stdin })) {
    await test(browser, JSON.parse(line));
    console.log('passed');
  }
  await browser.close();
}

main();
