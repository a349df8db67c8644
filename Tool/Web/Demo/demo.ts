// A small sender that passes the ready-made suite: /.
import { byId, setText, timecode } from '../../../Web/dom';
import { NIGHT_TRAIN, SALT_MARSH, type Clip } from './clips';
import { connectControls, showControls } from './controls';
import { Local } from './local';
import { isPlaying } from './playback';
import { loadScripts } from './scripts';
import { Tv } from './tv';

// A TV sends no progress reports, so the clock is redrawn from the SDK's estimate.
const TICK_MS = 250;

const local = new Local(byId('video'), show);
let context: cast.framework.CastContext | undefined;
let tv: Tv | undefined;
let refusal = '';

/** What the viewer has asked for while no TV was connected yet. */
let wanted: [Clip, ...Clip[]] | undefined;

function show(): void {
  const view = (tv ?? local).view();
  const waiting = { NO_DEVICES_AVAILABLE: 'No devices found', CONNECTING: 'Connecting' }[context?.getCastState() ?? 'NO_DEVICES_AVAILABLE'];
  showControls(view);
  setText('status', tv ? `Casting to ${tv.name}` : waiting ?? 'Ready to cast');
  setText('playing', tv && view.state !== 'IDLE' ? `${view.title} · ${view.state} · ${timecode(view.position)}` : '');
  setText('volume', tv ? `Volume ${Math.round(view.volume * 100)}%` : '');
  setText('refusal', tv?.trouble ?? refusal);
  byId('stop').hidden = !tv;
  for (const id of ['cast-clip', 'cast-queue']) byId<HTMLButtonElement>(id).disabled = !tv && waiting === 'No devices found';
}

function connect(session: cast.framework.CastSession, isNew: boolean): void {
  const here = local.view();
  local.pause();
  [tv, refusal] = [new Tv(session, show), ''];

  // A session that was running already keeps what it plays.
  if (wanted) tv.load(wanted, 0, true);
  else if (isNew) tv.load([here.clip ?? NIGHT_TRAIN], here.position, isPlaying(here));
}

function disconnect(wasStopped: boolean): void {
  const there = tv?.view();
  tv = undefined;

  // A TV whose link was lost plays on, so the page keeps quiet then.
  if (there?.clip) local.load([there.clip], there.position, wasStopped && isPlaying(there));
}

async function castNow(...clips: [Clip, ...Clip[]]): Promise<void> {
  if (tv) return tv.load(clips, 0, true);
  const isAsking = wanted !== undefined;
  wanted = clips;
  if (isAsking) return;
  refusal = await context!.requestSession().then(() => '', (code) => (code === 'cancel' ? '' : 'Casting could not start. The TV page says why.'));
  wanted = undefined;
  show();
}

function startCasting(): void {
  let isStopping = false;
  context = cast.framework.CastContext.getInstance();
  context.addEventListener('caststatechanged', show);
  context.addEventListener('sessionstatechanged', ({ sessionState, session }) => {
    if (sessionState === 'SESSION_STARTED' || sessionState === 'SESSION_RESUMED') connect(session, sessionState === 'SESSION_STARTED');
    if (sessionState === 'SESSION_ENDED') disconnect(isStopping);
    isStopping = sessionState === 'SESSION_ENDING';
    show();
  });
  context.setOptions({ receiverApplicationId: chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID, autoJoinPolicy: 'origin_scoped', resumeSavedSession: true });
  byId('cast-clip').onclick = () => castNow(NIGHT_TRAIN);
  byId('cast-queue').onclick = () => castNow(SALT_MARSH, NIGHT_TRAIN);
  byId('stop').onclick = () => {
    disconnect(true);
    context!.endCurrentSession(true);
  };
}

// The video plays whether or not the SDK ever comes. Its loader reports success even when a part of it was blocked.
window.__onGCastApiAvailable = (isAvailable) => {
  if (isAvailable && typeof cast !== 'undefined' && 'framework' in cast) startCasting();
};
local.load([NIGHT_TRAIN], 0, false);
connectControls(() => tv ?? local);
setInterval(show, TICK_MS);
show();
loadScripts();
