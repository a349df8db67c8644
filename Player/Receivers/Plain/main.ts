// A receiver that speaks the IPC itself and shows what it is told, so that hosting and the ready-made suite can be tested without Google's SDK.
import { quit, send, start, system, type Message } from './ipc';
import { mediaNamespace, onMedia } from './media';
import { hasBug, video } from './video';

const appNamespace = 'urn:x-cast:test.lantern.app';

// Another wording stands for another build.
const thanks = new URLSearchParams(location.search).get('thanks') ?? 'Glad you like it';
const senders = new Set<string | undefined>();

function show(subject: string, value: unknown): void {
  const line = document.getElementById(subject) ?? document.querySelector('ul')!.appendChild(document.createElement('li'));
  Object.assign(line, { id: subject, textContent: `${subject}: ${value}` });
  console.info(line.textContent);
}

function onSystem(message: Message): void {
  switch (message.type) {
    case 'ready':
      return Object.entries(message.deviceCapabilities ?? {}).forEach(([name, value]) => show(name, value));
    case 'volumechanged':
      return show('volume', message.muted ? 'muted' : `${Math.round(message.level! * 100)}%`);
    case 'visibilitychanged':
      return show('visible', message.visible ?? 'unknown');
    case 'standbychanged':
      return show('standby', message.standby ?? 'unknown');
    case 'senderconnected':
      return show('senders', senders.add(message.senderId).size);
    case 'senderdisconnected':
      senders.delete(message.senderId);
      show('senders', senders.size);
      if (senders.size === 0 && message.reason === 'closed_by_peer') quit();
  }
}

const { cast } = window as { cast?: { __platform__?: { canDisplayType?(type: string): boolean } } };
show('screen', `${innerWidth}x${innerHeight}`);
show('browser', navigator.userAgent);
for (const type of new URLSearchParams(location.search).getAll('type')) show(type, cast?.__platform__?.canDisplayType?.(type));

document.querySelector('dialog')!.open = hasBug('spinner');
video.addEventListener(hasBug('stale-clock') ? 'loadeddata' : 'timeupdate', () => (document.querySelector('time')!.textContent = new Date(video.currentTime * 1000).toISOString().slice(14, 19)));

start({
  [system]: onSystem,
  [mediaNamespace]: onMedia,
  [appNamespace]: (_, senderId) => send(appNamespace, senderId, { type: 'notice', text: thanks, sentAt: Date.now() }),
});
