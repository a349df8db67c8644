import { clipAt, type Clip } from './clips';
import type { Playback, View } from './playback';

/** The page's own video. */
export class Local implements Playback {
  constructor(private readonly video: HTMLVideoElement, changed: () => void) {
    for (const type of ['play', 'pause', 'timeupdate', 'durationchange', 'volumechange']) video.addEventListener(type, changed);
  }

  view(): View {
    const { src, paused, currentTime, duration, volume, muted } = this.video;
    const clip = clipAt(src);
    return { title: clip?.title ?? '', clip, state: paused ? 'PAUSED' : 'PLAYING', position: currentTime, duration: duration || 0, canSeek: true, volume, isMuted: muted };
  }

  load([clip]: [Clip, ...Clip[]], position: number, isPlaying: boolean): void {
    if (this.video.src !== clip.url) Object.assign(this.video, { src: clip.url, poster: clip.picture });
    this.seek(position);
    if (isPlaying) this.play();
  }

  play(): void {
    // A pause may interrupt it, or the browser may want a press first. The Play button then stays.
    this.video.play().catch(() => {});
  }

  pause(): void {
    this.video.pause();
  }

  seek(position: number): void {
    this.video.currentTime = position;
  }

  setVolume(level: number): void {
    this.video.volume = level;
  }

  setMuted(isMuted: boolean): void {
    this.video.muted = isMuted;
  }
}
