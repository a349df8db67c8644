// The TV page: /tv.
import { byId, setText } from '../dom';
import { follow, type Device, type News } from './feed';
import { addToTimeline, filterTimeline, showDevices, showQueue } from './lists';
import { after } from './progress';
import { showReceivers } from './receivers';
import { connectRemote, showRemote } from './remote';
import { showScreen } from './screen';

const TICK_MS = 200;

let latest: News = { frozenClock: false, devices: [], receivers: [], entries: [] };
let receivedAt = 0;
let chosenId: string | undefined;
let isPinned = false;

const chosen = (): Device | undefined => latest.devices.find((device) => device.id === chosenId) ?? latest.devices[0];

function choose(id: string): void {
  chosenId = id;
  isPinned = true;
  showAll();
}

function receive(news: News): void {
  // Until the viewer picks one, the screen goes to whichever device was last cast to.
  const sessions = new Set(latest.devices.map((device) => device.state.app?.sessionId));
  const started = news.devices.find(({ state }) => state.app && !sessions.has(state.app.sessionId));
  if (started && !isPinned) chosenId = started.id;

  latest = news;
  receivedAt = performance.now();
  setText('offline', news.devices.length > 0 ? '' : 'This network has no devices.');
  addToTimeline(news.entries);
  showAll();
}

function lose(): void {
  latest = { ...latest, frozenClock: true };
  setText('offline', 'No connection to fakecast. If it is running, its terminal says why.');
}

function showAll(): void {
  const device = chosen();
  showDevices(latest.devices, device, choose);
  showReceivers(latest.receivers, device);
  byId('set').hidden = byId('remote').hidden = !device;
  if (device) showQueue(device.state);
  else byId<HTMLVideoElement>('video').pause();
  showProgress();
}

function showProgress(): void {
  const device = chosen();
  if (!device) return;
  const now = { ...device, state: after(device.state, latest.frozenClock ? 0 : (performance.now() - receivedAt) / 1000) };
  showScreen(now, !latest.frozenClock, latest.receivers.some((page) => page.deviceId === device.id));
  showRemote(now);
}

byId<HTMLAnchorElement>('other-page').search = location.search;
connectRemote();
follow(() => byId('timeline').replaceChildren(), receive, lose);
setInterval(showProgress, TICK_MS);
byId('filter').addEventListener('input', filterTimeline);
