// A small sender, written as any page is: /.
import { byId, make, setText, timecode } from '../dom';

const file = (name: string) => `${location.origin}/files/${name}`;
const clip = (name: string, title: string) => ({ contentId: file(`${name}.mp4`), metadata: { metadataType: 0, title } });
const NIGHT_TRAIN = clip('night-train', 'Night Train');
const SALT_MARSH = clip('salt-marsh', 'Salt Marsh');
const PRE_ROLL = {
  breakClips: [{ id: 'advert', title: 'Advertisement', contentId: file('advert.mp4'), contentType: 'video/mp4', whenSkippable: 5 }],
  breaks: [{ id: 'pre-roll', breakClipIds: ['advert'], position: 0 }],
};

async function castQueue(context: cast.framework.CastContext, ...clips: { contentId: string }[]): Promise<void> {
  const items = clips.map((each) => ({ media: Object.assign(new chrome.cast.media.MediaInfo(each.contentId, 'video/mp4'), each) }));
  try {
    setText('refusal', '');
    if (!context.getCurrentSession()) await context.requestSession();
    await context.getCurrentSession()?.loadMedia(Object.assign(new chrome.cast.media.LoadRequest(items[0]!.media), { queueData: { items } }));
  } catch (code) {
    if (code !== 'cancel') setText('refusal', `Casting failed with "${String(code)}". The TV page says why.`);
  }
}

function show(context: cast.framework.CastContext, player: cast.framework.RemotePlayer): void {
  const device = context.getCurrentSession()?.getCastDevice().friendlyName;
  const waiting = context.getCastState() === 'NO_DEVICES_AVAILABLE' ? 'No devices found' : 'Ready to cast';
  setText('status', device ? `Casting to ${chrome.cast.unescape(device)}` : waiting);

  // Chrome keeps an old idleReason in a queue's later items, for which the player's own playerState stays IDLE.
  const state = context.getCurrentSession()?.getSessionObj().media.at(-1)?.playerState;
  setText('playing', player.isMediaLoaded ? `${player.title || 'Untitled'} · ${state} · ${timecode(player.currentTime)}` : '');
  setText('volume', device ? `Volume ${Math.round(player.volumeLevel * 100)}%` : '');
  setText('pause', player.isPaused ? 'Play' : 'Pause');
  byId('pause').hidden = !player.isMediaLoaded;
  byId('stop').hidden = !device;
}

function start(): void {
  const context = cast.framework.CastContext.getInstance();
  context.setOptions({ receiverApplicationId: chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID, autoJoinPolicy: 'origin_scoped' });
  const player = new cast.framework.RemotePlayer();
  const controller = new cast.framework.RemotePlayerController(player);
  context.addEventListener('caststatechanged', () => show(context, player));
  controller.addEventListener('anyChanged', () => show(context, player));
  show(context, player);

  byId('cast-clip').onclick = () => castQueue(context, NIGHT_TRAIN);
  byId('cast-queue').onclick = () => castQueue(context, { ...SALT_MARSH, ...PRE_ROLL }, NIGHT_TRAIN);
  byId('pause').onclick = () => controller.playOrPause();
  byId('stop').onclick = () => context.endCurrentSession(true);
  for (const button of document.querySelectorAll('button')) button.disabled = false;
}

window.__onGCastApiAvailable = (available) => (available ? start() : setText('status', 'The Cast SDK did not load.'));

// The page's own query holds the token and the network, if there are any.
const joinUrl = new URL(`/cast.js${location.search}`, location.origin);
const usesBrowsersRouter = joinUrl.searchParams.get('router') === 'browser';
joinUrl.searchParams.delete('router');
setText('tag', `<script src="${joinUrl}"></script>`);
joinUrl.searchParams.set('http', 'allow'); // With --bind, this page is neither on HTTPS nor on localhost.
byId<HTMLAnchorElement>('other-page').search = location.search;
if (!usesBrowsersRouter) document.head.append(make('script', { src: joinUrl.href, async: false }));
document.head.append(make('script', { src: '/sdk/cast_sender.js?loadCastFramework=1', async: false }));
