import type { Programme } from '../api/programme';
import { EmbeddedAds } from './embeddedAds';
import { defaultPreferences, type Bookmark, type Playback, type PlaybackState, type PlaybackView, type Sound } from './playback';

const videoEvents = ['play', 'pause', 'ended', 'error', 'timeupdate', 'seeking', 'durationchange', 'volumechange', 'ratechange'];

/** Plays a programme in the page's own video element. */
export class LocalPlayback implements Playback, Sound {
  programme: Programme | null = null;
  private ads = new EmbeddedAds(null);
  private readonly preferences = { ...defaultPreferences };

  constructor(private readonly video: HTMLVideoElement, private readonly changed: () => void) {
    for (const event of videoEvents) video.addEventListener(event, changed);
  }

  /** Shows a programme at its start, paused. */
  open(programme: Programme | null): void {
    this.programme = programme;
    this.ads = new EmbeddedAds(programme);
    this.video.replaceChildren(...(programme?.subtitles ?? []).map(({ url, language, label }) =>
      Object.assign(document.createElement('track'), { kind: 'subtitles', src: url, srclang: language, label })));

    if (programme?.artwork) this.video.poster = programme.artwork;
    else this.video.removeAttribute('poster');
    if (programme) this.video.src = programme.pageStream.url;
    else this.video.removeAttribute('src');

    // The live channel's MP4 is a short clip that stands for an endless feed.
    this.video.loop = programme?.live ?? false;
    this.video.load();
    this.setSubtitles(this.preferences.subtitles);
  }

  resume(bookmark: Bookmark): void {
    this.setSubtitles(bookmark.subtitles);
    this.setSubtitleScale(bookmark.subtitleScale);
    this.setAudio(bookmark.audio);
    this.setSpeed(bookmark.speed);
    if (!this.programme?.live) this.seek(bookmark.position);
    if (bookmark.playing) void this.play();
  }

  view(): PlaybackView {
    const { video, programme } = this;
    const ad = this.ads.at(video.currentTime);
    const end = Number.isFinite(video.duration) ? this.ads.toPosition(video.duration) : programme?.duration;
    const range = programme && !programme.live && end ? { start: 0, end } : null;
    return {
      ...this.preferences,
      position: this.ads.toPosition(video.currentTime),
      playing: this.state() === 'playing',
      state: this.state(),
      active: programme !== null,
      live: programme?.live ?? false,
      range,
      canSeek: range !== null && ad === null,
      ad,
      subtitleChoices: programme?.subtitles ?? [],
      // Chromium and Firefox cannot switch a video element's audio track.
      audioChoices: [],
    };
  }

  play(): Promise<void> {
    if (this.video.error) this.video.load();

    // Autoplay may be refused, or a pause may come first. Either way the controls show the truth.
    return this.video.play().catch(this.changed);
  }

  pause(): void {
    this.video.pause();
  }

  seek(position: number): void {
    this.video.currentTime = this.ads.toStreamTime(position);
    this.changed();
  }

  skipAd(): void {
    const ad = this.ads.at(this.video.currentTime);
    if (ad?.skippable) this.video.currentTime = ad.streamEnd;
  }

  setSubtitles(language: string): void {
    this.preferences.subtitles = language;
    for (const { track, srclang } of this.video.querySelectorAll('track')) track.mode = srclang === language ? 'showing' : 'disabled';
    this.changed();
  }

  setSubtitleScale(scale: number): void {
    this.preferences.subtitleScale = scale;
    this.video.dataset.subtitleSize = ['small', 'medium', 'large'][Math.sign(scale - 1) + 1];
    this.changed();
  }

  setAudio(language: string): void {
    this.preferences.audio = language;
  }

  setSpeed(speed: number): void {
    this.preferences.speed = speed;
    this.video.defaultPlaybackRate = speed;
    this.video.playbackRate = speed;
  }

  volume() {
    return { level: this.video.volume, muted: this.video.muted, fixed: false };
  }

  setVolume(level: number): void {
    this.video.volume = level;
  }

  setMuted(muted: boolean): void {
    this.video.muted = muted;
  }

  private state(): PlaybackState {
    if (this.video.error) return 'error';
    if (this.video.ended) return 'finished';
    if (!this.video.paused) return 'playing';
    return this.video.currentTime > 0 || this.video.played.length > 0 ? 'paused' : 'ready';
  }
}
