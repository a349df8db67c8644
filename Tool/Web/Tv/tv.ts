// The TV page: /tv.
import { byId, setText } from '../../../Web/dom';
import { explainLoss, follow, type Device, type News } from './feed';
import { showDevices, showQueue } from './lists';
import { addMessages, clearMessages } from './messages';
import { after } from './progress';
import { showReceivers } from './receivers';
import { connectRemote, showRemote } from './remote';
import { showScreen } from './screen';

const TICK_MS = 200;

let latest: News = { frozenClock: false, devices: [], receivers: [], entries: [], hasGap: false };
let receivedAt = 0;
let lastCastTo: string | undefined;

// The viewer's choice is in the address, so that a reload keeps it. Until there is one, the screen goes to the device that was last cast to.
const withId = (id: string | undefined) => latest.devices.find((device) => device.id === id);
const chosen = (): Device | undefined => withId(location.hash.slice(1)) ?? withId(lastCastTo) ?? latest.devices[0];

function choose(id: string): void {
  history.replaceState(null, '', `#${id}`);
  showAll();
}

function receive(news: News): void {
  const sessions = new Set(latest.devices.map((device) => device.state.app?.sessionId));
  const started = news.devices.find(({ state }) => state.app && !sessions.has(state.app.sessionId));
  lastCastTo = started?.id ?? lastCastTo;

  latest = news;
  receivedAt = performance.now();
  setText('offline', news.devices.length > 0 ? '' : 'This network has no devices.');
  showAll();
  addMessages(news.entries, news.hasGap);
}

async function lose(): Promise<void> {
  latest = { ...latest, frozenClock: true };
  const why = await explainLoss();
  if (!socket.isOpen) setText('offline', why);
}

function showAll(): void {
  const device = chosen();
  showDevices(latest.devices, device, choose);
  showReceivers(latest.receivers, device);
  byId('set').hidden = byId('remote').hidden = byId('coming').hidden = !device;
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
const socket = follow(clearMessages, receive, () => void lose());
setInterval(showProgress, TICK_MS);
