import type { Player } from '../player';
import { button, element, formatTime, showText } from './dom';
import { Slider } from './slider';

const liveEdgeSeconds = 10;

/** Play, seek, live, ads and volume, for whichever screen is playing. */
export function controls(player: Player, changed: () => void): () => void {
  const play = button('#play', () => player.togglePlay());
  const seek = new Slider('#seek', 'change', position => player.playback.seek(position), changed);
  const mute = button('#mute', () => player.sound.setMuted(!player.sound.volume().muted));
  const volume = new Slider('#volume', 'input', percent => player.sound.setVolume(percent / 100), changed);
  const skipAd = button('#skip-ad', () => player.playback.skipAd());
  const goLive = button('#go-live', () => {
    const { range } = player.playback.view();
    if (range) void player.playback.seek(range.end);
  });

  return () => {
    const { state, active, playing, position, range, live, canSeek, ad } = player.playback.view();
    showToggle(play, playing, playing ? 'Pause' : 'Play');
    play.disabled = state === 'loading' || !(active || player.local.programme);

    const elapsed = formatTime(position);
    const [min, max] = range ? [Math.ceil(range.start), Math.floor(range.end)] : [0, 0];
    seek.show({ min, max, value: Math.floor(position), text: elapsed, enabled: canSeek && range !== null });
    showText(element('#elapsed'), elapsed);
    showText(element('#duration'), !live && range && formatTime(range.end));

    const behind = range ? range.end - position : 0;
    showText(element('#live'), live && (behind > liveEdgeSeconds ? `${formatTime(behind)} behind live` : 'Live'));
    goLive.hidden = !(live && canSeek && behind > liveEdgeSeconds);
    element('#ad').hidden = ad === null;
    skipAd.hidden = !ad?.skippable;

    const { level, muted, fixed } = player.sound.volume();
    const percent = Math.round(level * 100);
    volume.show({ min: 0, max: 100, value: percent, text: `${percent}%`, enabled: !fixed });
    showToggle(mute, muted, muted ? 'Unmute' : 'Mute');
    mute.disabled = fixed;
  };
}

function showToggle(toggle: HTMLButtonElement, on: boolean, label: string): void {
  toggle.classList.toggle('on', on);
  toggle.setAttribute('aria-label', label);
}
