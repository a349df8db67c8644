import { byId, setText, timecode } from '../../../Web/dom';
import { command, type Device } from './feed';

const seek = byId<HTMLInputElement>('seek');
const volume = byId<HTMLInputElement>('volume');
let device: Device | undefined;
let sent = Promise.resolve();

// A slider is left alone from the first movement until the device has answered the last.
const held = new Map<HTMLInputElement, number>();

// In order, so that the last of several quick presses wins.
function send(route: 'remote' | 'force', body: object): Promise<void> {
  const target = device;
  return (sent = sent.then(async () => target && setText('refusal', (await command(target, route, body)) ?? '')));
}

export function connectRemote(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('#remote button')) {
    button.addEventListener('click', () => {
      if (button.ariaDisabled === 'true') return;
      if (button.id === 'idle') void send('force', { playerState: 'IDLE', idleReason: byId<HTMLSelectElement>('reason').value || null });
      else void send('remote', { button: button.value });
    });
  }
  connectSlider(seek, (value) => ({ button: 'SEEK', value }));
  connectSlider(volume, (value) => ({ button: 'VOLUME', value: value / 100 }));
}

function connectSlider(slider: HTMLInputElement, press: (value: number) => object): void {
  let moves = 0;
  slider.addEventListener('input', () => held.set(slider, ++moves));
  slider.addEventListener('pointerup', () => setTimeout(() => void release(moves)));
  slider.addEventListener('change', () => {
    void send('remote', press(slider.valueAsNumber));
    void release(moves);
  });

  async function release(move: number): Promise<void> {
    await sent;
    if (held.get(slider) === move) held.delete(slider);
  }
}

export function showRemote(shown: Device): void {
  device = shown;
  const { state } = shown;
  const hasMedia = state.playerState !== 'IDLE';
  const isPaused = state.playerState === 'PAUSED';
  offer('play', hasMedia, isPaused ? ['Play', 'PLAY'] : ['Pause', 'PAUSE']);
  offer('mute', state.isOn, state.volume.muted ? ['Unmute', 'UNMUTE'] : ['Mute', 'MUTE']);
  offer('drop', state.isOn, state.isOn && !state.isReachable ? ['Restore the link', 'RESTORE_LINK'] : ['Drop the link', 'DROP_LINK']);
  offer('blip', state.isReachable);
  offer('power', true, state.isOn ? ['Switch off', 'SWITCH_OFF'] : ['Switch on', 'SWITCH_ON']);
  for (const id of ['previous', 'next', 'stop', 'finish', 'idle']) offer(id, hasMedia);
  offer('skip', state.adBreak?.canSkip === true);
  offer('close', Boolean(state.app));

  const end = state.liveRange?.end ?? state.duration ?? null;
  seek.disabled = !hasMedia || end === null || Boolean(state.adBreak);
  seek.min = String(Math.ceil(state.liveRange?.start ?? 0));
  seek.max = String(Math.floor(end ?? 0));
  if (!held.has(seek)) seek.valueAsNumber = Math.floor(state.position);
  seek.ariaValueText = timecode(seek.valueAsNumber);
  setText('time', `${timecode(held.has(seek) ? seek.valueAsNumber : state.position)} / ${end === null ? '--:--' : timecode(end)}`);

  volume.disabled = !state.isOn;
  if (!held.has(volume)) volume.valueAsNumber = Math.round(state.volume.level * 100);
  setText('level', `${volume.value}%`);
}

// Not `disabled`, which would take the keyboard's focus away from a button that was just pressed.
function offer(id: string, enabled: boolean, meaning?: [label: string, button: string]): void {
  const button = byId<HTMLButtonElement>(id);
  button.ariaDisabled = String(!enabled);
  if (!meaning) return;
  setText(id, meaning[0]);
  button.value = meaning[1];
}
