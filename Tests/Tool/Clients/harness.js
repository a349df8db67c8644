// One Chromium for a file's tests, and the server that ClientTests.cs started.
const assert = require('node:assert/strict');
const { after, afterEach } = require('node:test');
const { chromium } = require('playwright-core');

const server = process.env.FAKECAST_URL;
const browser = chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: [`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${new URL(server).hostname}`],
});
const errors = [];

afterEach(async () => {
  await Promise.all((await browser).contexts().map((context) => context.close()));
  assert.deepEqual(errors.splice(0), []);
});
after(async () => (await browser).close());

async function api(method, path, body) {
  const response = await fetch(`${server}api/networks${path}`, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
  const text = await response.text();
  assert.ok(response.ok, text);
  return text && JSON.parse(text);
}

async function newProfile() {
  const context = await (await browser).newContext();
  context.setDefaultTimeout(45_000);
  context.on('weberror', (event) => errors.push(String(event.error())));
  return context;
}

async function open(profile, url) {
  const page = await profile.newPage();
  await page.goto(new URL(url, server).href);
  return page;
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

const see = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();

module.exports = { api, newProfile, open, press, see, server };
