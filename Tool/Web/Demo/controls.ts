// The player's controls. They show and drive whichever screen plays.
import { byId, setText, timecode } from '../../../Web/dom';
import { isPlaying, type Playback, type View } from './playback';

const seek = byId<HTMLInputElement>('seek');
const volume = byId<HTMLInputElement>('loudness');

// A slider is left alone while the viewer holds it.
let held: EventTarget | null = null;

export function connectControls(current: () => Playback): void {
  byId('pause').onclick = () => (isPlaying(current().view()) ? current().pause() : current().play());
  byId('mute').onclick = () => current().setMuted(!current().view().isMuted);
  seek.onchange = () => current().seek(seek.valueAsNumber);
  volume.onchange = () => current().setVolume(volume.valueAsNumber / 100);
  addEventListener('pointerdown', ({ target }) => (held = target));
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (held = null));
}

export function showControls(view: View): void {
  setText('pause', isPlaying(view) ? 'Pause' : 'Play');
  setText('mute', view.isMuted ? 'Unmute' : 'Mute');
  setText('position', timecode(view.position));
  setText('duration', timecode(view.duration));
  seek.disabled = !view.canSeek;
  seek.max = String(Math.floor(view.duration));
  if (held !== seek) seek.valueAsNumber = Math.floor(view.position);
  if (held !== volume) volume.valueAsNumber = Math.round(view.volume * 100);
}
