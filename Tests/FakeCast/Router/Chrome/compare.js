// node compare.js ours|chrome|mdns [--record] [NAME...]: takes a router through the flows, and compares what the pages hear
// with Chrome's stored answers. RouterParityTests.cs starts the server, and sets the variables.
const fs = require('node:fs');
const http = require('node:http');
const flows = require('./flows');
const { film } = require('./moves');
const { chromes, ours } = require('./routers');
const { Run } = require('./run');

const [which, ...rest] = process.argv.slice(2);
const [records, names] = [rest.includes('--record'), rest.filter((each) => each !== '--record')];
const server = process.env.FAKECAST_URL;
const file = `${__dirname}/answers.json`;

// Most lines come many times, so each is stored once and a flow lists their numbers.
function read() {
  const { lines = [], answers = {} } = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file)) : {};
  return Object.fromEntries(Object.entries(answers).map(([name, numbers]) => [name, numbers.split(' ').map((number) => lines[number])]));
}

function write(chrome, all) {
  const kept = Object.keys(flows).filter((name) => name in all);
  const lines = [...new Set(kept.flatMap((name) => all[name]))];
  const answers = Object.fromEntries(kept.map((name) => [name, all[name].map((line) => lines.indexOf(line)).join(' ')]));
  fs.writeFileSync(file, `${JSON.stringify({ chrome, answers, lines }, null, 1)}\n`);
}

function difference(wanted = [], seen) {
  const at = Array.from({ length: Math.max(wanted.length, seen.length) }).findIndex((_, index) => wanted[index] !== seen[index]);
  const moves = seen.slice(0, at).filter((line) => line[0] !== ' ');
  return at < 0 ? null : `after ${moves.join(', ')}\n  stored:${wanted[at]}\n  seen:  ${seen[at]}`;
}

async function main() {
  const site = http.createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(`<script>${fs.readFileSync(`${__dirname}/page.js`)}</script>`));
  await new Promise((listening) => site.listen(0, '127.0.0.1', listening));
  const made = await new Run(null, `${server}api/networks`).api('GET', `/${process.env.FAKECAST_NETWORK}`);
  const start = () => (which === 'ours' ? ours(server, made.id) : chromes(process.env.ROOT_PEM, which === 'chrome' && made.devices[0].castv2Port));
  const stored = read();
  const suited = Object.keys(flows).filter((name) => which === 'ours' || name.startsWith('mdns-') === (which === 'mdns'));
  const chosen = suited.filter((name) => names.length === 0 || names.some((part) => new RegExp(part).test(name)));
  let [router, differing] = [await start(), 0];
  for (const name of chosen) {
    const run = new Run(router, `${server}api/networks/${made.id}`, site.address().port);
    await run.api('POST', '/reset');
    for (const each of ['one', 'two', 'three']) await run.api('POST', '/media', { url: film(each).contentId, duration: 600 });
    if (router.isSpent || which === 'mdns') {
      await router.close();
      run.router = router = await start();
    }
    await router.begin();
    const seen = await run.go(flows[name]);
    const found = difference(stored[name], seen);
    if (records) write(router.version, Object.assign(stored, { [name]: seen }));
    else if (found) console.log(`${++differing}. ${name}, ${found}`);
  }
  console.log(`${chosen.length - differing} of ${chosen.length} flows are the same`);
  await router.close();
  process.exit(differing > 0 ? 1 : 0);
}

main();
