import { programmeInAddress, sessionInAddress } from './address';
import { loadCastSdk } from './cast/loadSdk';
import { Library } from './library';
import { LocalPlayback } from './playback/localPlayback';
import { Player } from './player';
import { castPanel } from './ui/castPanel';
import { catalogue } from './ui/catalogue';
import { controls } from './ui/controls';
import { element } from './ui/dom';
import { headings } from './ui/headings';
import { queuePanel } from './ui/queuePanel';
import { settings } from './ui/settings';

let drawPending = false;

/** Draws once the event that caused a change is over, so that the page never shows the SDK's half-made state. */
function changed(): void {
  if (drawPending) return;
  drawPending = true;
  queueMicrotask(() => {
    drawPending = false;
    for (const draw of views) draw();
  });
}

const sdkLoaded = loadCastSdk();
const library = new Library(changed);
const player = new Player(new LocalPlayback(element('#video'), changed), library, changed);
const views = [
  headings(player, library),
  catalogue(player, library),
  controls(player, changed),
  settings(player, changed),
  castPanel(player),
  queuePanel(player, changed),
];

addEventListener('popstate', () => player.open(programmeInAddress()));
void player.open(programmeInAddress());

void library.statusKnown.then(async status => {
  if (library.down) await player.open(null);
  else if (status?.castingAllowed && (await sdkLoaded)) player.enableCasting({ ...status, sessionId: sessionInAddress() });
});
