import { clipAt, loadRequest, NIGHT_TRAIN, type Clip } from './clips';
import type { Playback, View } from './playback';

type Media = chrome.cast.media.Media;

/**
 * What a TV plays during one session, whoever started it. It listens to the session itself, since a
 * RemotePlayerController stays tied to an old session after a lost link.
 */
export class Tv implements Playback {
  readonly name: string;
  /** Why the latest request failed, if it did. */
  trouble = '';

  private readonly base: chrome.cast.Session;
  private media: Media | undefined;
  private loading: Promise<void> | undefined;

  // A status forgets these once the media has ended, and the page needs them to take over.
  private last: Pick<View, 'title' | 'clip' | 'position' | 'duration'> = { title: '', clip: undefined, position: 0, duration: 0 };

  constructor(private readonly session: cast.framework.CastSession, private readonly changed: () => void) {
    this.base = session.getSessionObj();
    this.name = chrome.cast.unescape(this.base.receiver.friendlyName);

    // After a short loss of the link, an update of the session is all that the page hears.
    this.base.addUpdateListener(() => (this.base.status === 'connected' ? this.refresh() : changed()));

    // The first hears of another sender's media, and the second of our own.
    this.base.addMediaListener((media) => this.follow(media));
    session.addEventListener('mediasession', ({ mediaSession }) => this.follow(mediaSession));
    const running = this.base.media.at(-1);
    if (!running) return;
    this.follow(running);

    // A page that joins is given the last status that the browser saw, whose position may be minutes old.
    this.refresh();
  }

  view(): View {
    const { media } = this;
    const state = this.loading ? 'BUFFERING' : media?.playerState ?? 'IDLE';
    if (media?.media && !this.loading && state !== 'IDLE') {
      const { contentId, metadata, duration } = media.media;
      this.last = { title: metadata?.title ?? 'Untitled', clip: clipAt(contentId), position: Math.max(media.getEstimatedTime(), 0), duration: duration ?? 0 };
    }
    const { level, muted } = this.base.receiver.volume ?? {};
    return { ...this.last, state, canSeek: state !== 'IDLE' && !media?.breakStatus?.breakClipId, volume: level ?? 1, isMuted: muted ?? false };
  }

  load(clips: [Clip, ...Clip[]], position: number, isPlaying: boolean): void {
    this.last = { ...this.last, title: clips[0].title, clip: clips[0], position };

    // Of several loads in quick succession, only the last one's outcome counts.
    const end = (trouble: string) => {
      if (this.loading !== loading) return;
      [this.loading, this.trouble] = [undefined, trouble];
      this.changed();
    };
    const loading: Promise<void> = this.session.loadMedia(loadRequest(clips, position, isPlaying)).then(() => end(''), () => end('The TV could not play that. The TV page says why.'));
    this.loading = loading;
    this.changed();
  }

  play(): void {
    if (this.view().state === 'IDLE') this.load([this.last.clip ?? NIGHT_TRAIN], 0, true);
    else this.send((media, ...answer) => media.play(null, ...answer));
  }

  pause(): void {
    this.send((media, ...answer) => media.pause(null, ...answer));
  }

  seek(position: number): void {
    const request = Object.assign(new chrome.cast.media.SeekRequest(), { currentTime: position });
    this.send((media, ...answer) => media.seek(request, ...answer));
  }

  setVolume(level: number): void {
    void this.run((...answer) => this.base.setReceiverVolumeLevel(level, ...answer));
  }

  setMuted(isMuted: boolean): void {
    void this.run((...answer) => this.base.setReceiverMuted(isMuted, ...answer));
  }

  private refresh(): void {
    if (this.view().state !== 'IDLE' && !this.loading) this.media?.getStatus(null, this.changed, this.changed);
    this.changed();
  }

  private follow(media: Media): void {
    this.media?.removeUpdateListener(this.changed);
    this.media = media;
    media.addUpdateListener(this.changed);
    this.changed();
  }

  // A command for media that is still loading would be lost.
  private send(command: (media: Media, ...answer: chrome.cast.Answer) => void): void {
    if (this.loading) void this.loading.then(() => this.send(command));
    else void this.run((...answer) => this.media && command(this.media, ...answer));
  }

  // On a broken link the SDK throws, or never answers. Neither may leave the controls dead.
  private async run(command: (...answer: chrome.cast.Answer) => void): Promise<void> {
    this.trouble = await new Promise<void>(command).then(() => '', () => 'The TV did not answer.');
    this.changed();
  }
}
