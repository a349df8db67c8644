import type { Language } from '../api/programme';
import type { Player } from '../player';
import { Menu, type Choice } from './menu';

const sizeNames = new Map([[0.75, 'Small'], [1, 'Medium'], [1.5, 'Large']]);
const speeds = [0.5, 1, 1.25, 1.5, 2];

/** The menus for subtitles, audio and speed. */
export function settings(player: Player, changed: () => void): () => void {
  const subtitles = new Menu('#subtitles', language => player.playback.setSubtitles(language), changed);
  const size = new Menu('#subtitle-size', scale => player.playback.setSubtitleScale(Number(scale)), changed);
  const audio = new Menu('#audio', language => player.playback.setAudio(language), changed);
  const speed = new Menu('#speed', rate => player.playback.setSpeed(Number(rate)), changed);

  return () => {
    const view = player.playback.view();
    const hasSubtitles = view.active && view.subtitleChoices.length > 0;
    const hasAudio = view.audioChoices.length > 1;
    const sizes = numbers([...sizeNames.keys()], view.subtitleScale, scale => sizeNames.get(scale) ?? `${Math.round(scale * 100)}%`);
    subtitles.show([['', 'Off'], ...languages(view.subtitleChoices)], view.subtitles, hasSubtitles);
    size.show(sizes, String(view.subtitleScale), hasSubtitles);
    audio.show(hasAudio ? languages(view.audioChoices) : [['', 'Default']], view.audio, view.active && hasAudio);
    speed.show(numbers(speeds, view.speed, rate => `${rate}×`), String(view.speed), view.active && !view.live && !view.ad);
  };
}

function languages(tracks: Language[]): Choice[] {
  return tracks.map(({ language, label }) => [language, label]);
}

/** Includes the current value, since another sender may have chosen one that this page does not offer. */
function numbers(offered: number[], current: number, label: (value: number) => string): Choice[] {
  return [...new Set([...offered, current])].sort((first, second) => first - second).map(value => [String(value), label(value)]);
}
