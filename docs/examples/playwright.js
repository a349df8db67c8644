// Start `fakecast serve`, then: node playwright.js
const { chromium } = require('playwright-core');

const server = process.env.FAKECAST_URL ?? 'http://127.0.0.1:8090/';

async function api(method, path, body) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(`${server}api/${path}`, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error((await response.json()).detail);
  return response.status === 204 ? undefined : response.json();
}

async function main() {
  // A network of its own, so that tests can run in parallel.
  const { id } = await api('POST', 'networks', { devices: [{ name: 'TV' }] });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const page = await browser.newPage();
    await page.addInitScript(await (await fetch(`${server}cast.js?network=${id}`)).text());
    await page.goto(server); // Your player goes here.

    await page.getByRole('button', { name: 'Cast a clip' }).click();
    await page.getByRole('dialog', { name: 'Cast to' }).getByRole('button', { name: 'TV' }).click();
    await api('POST', `networks/${id}/devices/TV/wait`, { playerState: 'PLAYING', timeoutSeconds: 30 });

    await api('POST', `networks/${id}/devices/TV/remote`, { button: 'PAUSE' });
    await page.getByText('PAUSED').waitFor();
    console.log('The page cast, and followed the remote.');
  } finally {
    await browser.close();
    await api('DELETE', `networks/${id}`);
  }
}

main();
