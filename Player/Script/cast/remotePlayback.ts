import type { Programme } from '../api/programme';
import { defaultPreferences, type Bookmark, type Playback, type PlaybackState, type PlaybackView, type Preferences } from '../playback/playback';
import type { Command, Commands } from './commands';
import type { MediaRequests } from './mediaRequests';
import { adOf, isActive, isLoading, positionOf, stateOf } from './mediaState';
import { activeLanguage, activeTrackIds, choices, subtitleStyle } from './tracks';

type Media = chrome.cast.media.Media;
type MediaInfo = chrome.cast.media.MediaInfo;

/**
 * Follows and controls what the TV plays, whoever started it. It listens to the session's Media objects:
 * a RemotePlayerController keeps its old session after a leave, and misses media when made during one.
 */
export class RemotePlayback implements Playback {
  media: Media | null = null;
  /** What is loading or playing, or what last did. */
  info: MediaInfo | null = null;
  private pendingLoad: Promise<boolean> | null = null;
  private refusal: { during: Media | null } | null = null;
  /** Each request names all the active tracks, so it must not undo one that is still on its way. */
  private unconfirmedTracks: Partial<Preferences> = {};
  /** Statuses forget the position and tracks once media ends, so the last good ones are kept. */
  private last: Bookmark = { ...defaultPreferences, position: 0, playing: false };

  constructor(
    private readonly session: cast.framework.CastSession,
    private readonly requests: MediaRequests,
    private readonly commands: Commands,
    private readonly changed: () => void,
  ) {
    // The first misses our own load over playing media; the second misses a load that fails.
    session.getSessionObj().addMediaListener(media => this.follow(media));
    session.addEventListener('mediasession', event => this.follow(event.mediaSession));

    const running = session.getSessionObj().media.at(-1);
    if (running) {
      this.follow(running);
      // The browser hands a joiner the last status that it saw, whose position may be minutes old.
      running.getStatus(null, changed, changed);
    }
  }

  get programmeId(): string | null {
    return this.info && this.requests.programmeIdOf(this.info);
  }

  get loadFailed(): boolean {
    return this.refusal !== null || this.state() === 'error';
  }

  state(): PlaybackState {
    if (this.pendingLoad) return 'loading';
    const state = this.media ? stateOf(this.media) : 'ready';
    return this.refusal && !isActive(state) ? 'error' : state;
  }

  view(): PlaybackView {
    const { info } = this;
    const state = this.state();
    const media = isActive(state) ? this.media : null;
    const live = info?.streamType === 'LIVE';
    const duration = info?.duration ?? 0;
    const range = live ? (media?.getEstimatedLiveSeekableRange() ?? null) : { start: 0, end: duration };
    const ad = media && adOf(media);
    if (media) this.remember(media);
    return {
      ...this.last,
      position: state === 'finished' ? duration : this.last.position,
      playing: this.last.playing && (media !== null || state === 'loading'),
      state,
      active: media !== null,
      live,
      range: range && range.end > range.start ? range : null,
      canSeek: media !== null && media.supportsCommand('seek') && ad === null,
      ad,
      subtitleChoices: choices(info, 'TEXT'),
      audioChoices: choices(info, 'AUDIO'),
    };
  }

  load(programme: Programme, bookmark: Bookmark): Promise<void> {
    const request = this.requests.load(programme, bookmark);
    return this.start(request.media, bookmark, (done, fail) => this.session.loadMedia(request).then(done, fail));
  }

  /** Runs a load or a queue load. Of several in quick succession, only the last one's outcome counts. */
  async start(info: MediaInfo, bookmark: Bookmark, load: Command): Promise<void> {
    const outcome = new Promise<void>(load).then(() => true, () => false);
    this.pendingLoad = outcome;
    this.refusal = null;
    this.info = info;
    this.last = { ...bookmark };
    this.changed();

    const loaded = await outcome;
    if (this.pendingLoad !== outcome) return;
    this.pendingLoad = null;
    if (!loaded) this.refusal = { during: this.media };
    this.update();
  }

  /** Resolves once no load of ours is unanswered. */
  async loaded(): Promise<void> {
    while (this.pendingLoad) await this.pendingLoad;
  }

  play() {
    return this.control((media, ...callbacks) => media.play(null, ...callbacks));
  }

  pause() {
    return this.control((media, ...callbacks) => media.pause(null, ...callbacks));
  }

  seek(position: number) {
    const request = new chrome.cast.media.SeekRequest();
    request.currentTime = position;
    return this.control((media, ...callbacks) => media.seek(request, ...callbacks));
  }

  skipAd() {
    return this.send({ type: 'SKIP_AD' });
  }

  setSubtitles(subtitles: string) {
    return this.chooseTracks({ subtitles });
  }

  setSubtitleScale(scale: number) {
    return this.editTracks(undefined, subtitleStyle(scale));
  }

  setAudio(audio: string) {
    return this.chooseTracks({ audio });
  }

  setSpeed(playbackRate: number) {
    return this.send({ type: 'SET_PLAYBACK_RATE', playbackRate });
  }

  async control(command: (media: Media, ...callbacks: chrome.cast.Callbacks) => void): Promise<void> {
    const { media } = this;
    if (media) await this.commands.run((...callbacks) => command(media, ...callbacks));
  }

  async send(request: object): Promise<void> {
    if (this.media) await this.commands.sendToMedia(this.media, request);
  }

  private async chooseTracks(choice: Partial<Preferences>): Promise<void> {
    const wanted = (this.unconfirmedTracks = { ...this.unconfirmedTracks, ...choice });
    await this.editTracks(activeTrackIds(this.info, { ...this.last, ...wanted }));
    if (this.unconfirmedTracks === wanted) this.unconfirmedTracks = {};
  }

  private editTracks(ids?: number[], style?: chrome.cast.media.TextTrackStyle): Promise<void> {
    return this.control((media, ...callbacks) => media.editTracksInfo(new chrome.cast.media.EditTracksInfoRequest(ids, style), ...callbacks));
  }

  private follow(media: Media): void {
    if (media !== this.media) {
      this.media?.removeUpdateListener(this.update);
      this.media = media;
      media.addUpdateListener(this.update);
    }
    this.update();
  }

  private readonly update = (): void => {
    const { media } = this;
    if (media && !this.pendingLoad) {
      const active = isActive(stateOf(media));
      if (active && media !== this.refusal?.during) this.refusal = null;
      if (active || !this.refusal) this.info = (isLoading(media) ? media.extendedStatus?.media : null) ?? media.media ?? this.info;
      if (active) this.remember(media);
      else if (this.state() === 'loading') this.last.position = 0;
    }
    this.changed();
  };

  private remember(media: Media): void {
    const { info, last } = this;
    this.last = {
      position: positionOf(media),
      playing: media.playerState !== 'PAUSED',
      subtitles: activeLanguage(info, 'TEXT', media.activeTrackIds) ?? last.subtitles,
      subtitleScale: info?.textTrackStyle?.fontScale ?? last.subtitleScale,
      audio: activeLanguage(info, 'AUDIO', media.activeTrackIds) ?? last.audio,
      // The rate is 0 during an ad.
      speed: media.playbackRate || last.speed,
    };
  }
}
