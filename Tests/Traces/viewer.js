// Drives the traces and the report that TraceRunTests.cs has left in RESULTS.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const { after, afterEach, test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { chromium } = require('playwright-core');

const JENKINS = "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";
const folder = process.env.RESULTS;
const [plain, framed] = require(`${folder}/results.json`).scenarios.filter(({ trace }) => trace).sort((a, b) => a.line - b.line);
const browser = chromium.launch({ executablePath: process.env.CHROMIUM });
const troubles = [];

afterEach(async () => {
  await Promise.all((await browser).contexts().map((context) => context.close()));
  assert.deepEqual(troubles.splice(0), []);
});
after(async () => (await browser).close());

async function open(name, width = 1280) {
  const page = await (await browser).newPage({ viewport: { width, height: 800 }, colorScheme: width < 500 ? 'dark' : 'light' });
  page.setDefaultTimeout(45_000);
  page.on('pageerror', (error) => troubles.push(String(error)));
  page.on('dialog', (dialog) => troubles.push(dialog.message()));
  await page.goto(URL.canParse(name) ? name : pathToFileURL(`${folder}/${name}`).href);
  return page;
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const chosenStep = (page) => page.locator('#steps [aria-selected=true] span').innerText();
const widthOf = async (locator) => (await locator.boundingBox()).width;

const countColours = (image) => image.evaluate(async (element) => {
  await element.decode();
  const brush = new OffscreenCanvas(element.naturalWidth, element.naturalHeight).getContext('2d');
  brush.drawImage(element, 0, 0);
  const { data } = brush.getImageData(0, 0, element.naturalWidth, element.naturalHeight);
  const counts = { magenta: 0, lime: 0 };
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] - data[at + 1] > 120 && data[at + 2] - data[at + 1] > 120) counts.magenta++;
    if (data[at + 1] - Math.max(data[at], data[at + 2]) > 120) counts.lime++;
  }
  return counts;
});

async function assertBlotted(image) {
  const { magenta, lime } = await countColours(image);
  assert.ok(magenta === 0 && lime > 500, `${magenta} pixels of the secrets, and ${lime} of the harmless word`);
}

for (const width of [1280, 390]) {
  test(`the trace opens on the failure, and its steps and events can be gone through at ${width} px`, async () => {
    const page = await open(plain.trace, width);
    assert.equal(await chosenStep(page), 'Then "TV" is playing');
    assert.match(await page.getByLabel('After').locator('.screen').innerText(), /<\/script><img src=x[^]*Paused/);

    await page.keyboard.press('ArrowUp');
    assert.equal(await chosenStep(page), 'When the viewer casts to "TV"');
    assert.match(await page.getByLabel('Before').locator('.screen').innerText(), /Ready to cast/);
    await page.getByLabel('Before').locator('.photo').click();
    assert.ok(await widthOf(page.locator('dialog img')) > 1.5 * await widthOf(page.locator('#screens img').first()));
    await page.keyboard.press('Escape');

    const filter = page.getByLabel('Filter the events');
    await filter.fill('contentId autoplay cast.media');
    await page.locator('.line', { hasText: 'LOAD (' }).last().click();
    assert.match(await page.locator('.opened pre').innerText(), /\n {2}"autoplay": false,\n/);
    await filter.fill('403 signed');
    await page.locator('.line.problem').click();
    assert.match(await page.locator('.opened pre').innerText(), /^403 [^]*Authorization: Bearer undefined/i);
    await filter.fill('console onerror');
    assert.match(await page.locator('.line').innerText(), /\[warn\] <\/script><img src=x onerror=alert\(1\)> \*\*\*/);
    await page.getByLabel('Consoles').uncheck();
    assert.equal(await page.locator('.line').count(), 0);
    assert.equal(await overflow(page), 0);
  });

  test(`the report leads to the trace, and reads well at ${width} px`, async () => {
    const page = await open('report.html', width);
    const finding = page.locator('.card.Failed .scenario').first();
    assert.match(await finding.locator('.again').innerText(), /Traces\.feature:17 again:\s+dotnet run -- --url/);
    const small = await widthOf(finding.locator('img'));
    await finding.locator('img').click();
    assert.ok(await widthOf(finding.locator('img')) >= (width > 500 ? 2 * small : small));
    await finding.getByText('Timeline').click();
    assert.ok(await widthOf(finding.locator('.timeline td:last-child').first()) > 300);
    assert.equal(await overflow(page), 0);

    await finding.getByRole('link', { name: 'Open the trace' }).click();
    assert.equal(await chosenStep(page), 'Then "TV" is playing');
  });
}

test('a press is marked where it landed, also in a frame, and no picture shows a secret', async () => {
  const marks = [];
  for (const { trace } of [plain, framed]) {
    const page = await open(trace);
    await page.locator('#steps').getByText('presses "Play"').click();
    for (const image of await page.locator('#screens img').all()) await assertBlotted(image);

    // A picture may be scaled down. This window is as wide as the player's was.
    marks.push(await page.getByLabel('Before').locator('.photo').evaluate(({ firstChild: image, lastChild: { style } }) =>
      [parseFloat(style.left), parseFloat(style.top) * image.naturalHeight / image.naturalWidth].map((percent) => percent * innerWidth / 100)));
  }
  const [[x, y], [inFrameX, inFrameY]] = marks;
  assert.ok(x > 8 && x < 60 && y > 400 && y < 470, `Play is not at ${x}, ${y}`);
  assert.deepEqual([inFrameX - x, inFrameY - y].map(Math.round), [210, 70]);
});

test("the report has its styles and pictures under Jenkins' policy, where a trace says what to do", async (context) => {
  const server = http.createServer(({ url }, response) => {
    const type = { html: 'text/html', css: 'text/css', png: 'image/png' }[url.split('.').pop()];
    response.writeHead(type ? 200 : 404, { 'Content-Security-Policy': JENKINS, 'Content-Type': type ?? 'text/plain' }).end(type && fs.readFileSync(folder + url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());

  const page = await open(`http://127.0.0.1:${server.address().port}/report.html`);
  await page.locator('img').first().scrollIntoViewIfNeeded();
  await assertBlotted(page.locator('img').first());
  assert.equal(await page.locator('header').evaluate((header) => getComputedStyle(header).color), 'rgb(255, 255, 255)');
  await page.getByRole('link', { name: 'Open the trace' }).first().click();
  await page.getByText('Save the file, and open it from your disk.').waitFor();
});

test('a trace at its limits says what it dropped, and keeps few rows in the document', async () => {
  const page = await open('flood.html');
  assert.match(await page.getByRole('note').innerText(), /dropped the oldest 1\d{4} messages\./);
  await page.locator('.line', { hasText: 'The first error' }).waitFor();

  await page.locator('.scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.locator('.line', { hasText: 'The first error' }).waitFor({ state: 'detached' });
  assert.ok(await page.locator('.line').count() <= 600);
  await page.locator('.line').last().click();
  assert.match(await page.locator('.opened pre').innerText(), /"number": 30000,/);
  await page.getByLabel('Filter the events').fill('"number":29876,');
  assert.equal(await page.locator('.line').count(), 1);
});
