import { addressOf } from './address';
import type { Programme } from './api/programme';
import { CastConnection, type CastingOptions } from './cast/connection';
import { Tv } from './cast/tv';
import type { Library } from './library';
import { messages } from './messages';
import type { LocalPlayback } from './playback/localPlayback';
import type { Bookmark, Playback, Sound } from './playback/playback';

/** Decides whether the page or the TV plays, and hands over between them. */
export class Player {
  connection: CastConnection | null = null;
  tv: Tv | null = null;
  private chosenId: string | null = null;
  private opening: Promise<Programme | null> = Promise.resolve(null);
  private lastInLine: Promise<Programme | null> = Promise.resolve(null);
  private idOnTv: string | null = null;
  private resumeWhenStopped = false;

  constructor(readonly local: LocalPlayback, private readonly library: Library, private readonly changed: () => void) {}

  /** Until the TV has media, the controls prepare what it will be sent. */
  get playback(): Playback {
    return this.tv && this.tv.playback.state() !== 'ready' ? this.tv.playback : this.local;
  }

  get sound(): Sound {
    return this.tv?.sound ?? this.local;
  }

  get problems(): string[] {
    const { tv } = this;
    return [
      this.connection?.launchFailed && messages.launchFailed,
      !tv && this.local.view().state === 'error' && messages.videoFailed,
      tv?.playback.loadFailed && messages.loadFailed(tv.name),
      tv?.commands.failed && messages.commandFailed(tv.name),
    ].filter(problem => typeof problem === 'string');
  }

  enableCasting(options: CastingOptions): void {
    this.connection = new CastConnection(options, {
      connected: (session, joined) => this.handOver(new Tv(session, options.receiverAppId !== null, () => this.followTv()), joined),
      stopping: () => (this.resumeWhenStopped = this.tv?.playback.view().playing ?? false),
      disconnected: () => void this.takeBack(),
      changed: this.changed,
    });
    this.changed();
  }

  /** Shows a programme in the page without playing it. Resolves with null if it failed or another was opened meanwhile. */
  open(id: string | null): Promise<Programme | null> {
    this.chosenId = id;
    const opening = Promise.resolve(id === null ? null : this.library.programme(id, () => this.chosenId === id)).then(programme => {
      if (this.opening !== opening) return null;
      this.local.open(programme);
      return programme;
    });
    return (this.opening = opening);
  }

  /** The viewer picked a programme from the catalogue. */
  async choose(id: string): Promise<void> {
    if (id !== this.chosenId) history.pushState(null, '', addressOf(id));
    const programme = await this.open(id);
    if (programme) await this.tv?.playback.load(programme, this.fromTheStart());
  }

  togglePlay(): void {
    const view = this.playback.view();
    if (this.tv && !this.tv.playback.view().active) this.playOnTv();
    else if (view.playing) void this.playback.pause();
    else void this.playback.play();
  }

  /** Loads the page's programme on the TV, from where it was last watched. */
  playOnTv(): void {
    const { tv, local } = this;
    if (!tv || !local.programme) return;
    const last = tv.playback.programmeId === local.programme.id ? tv.playback.view() : local.view();
    void tv.playback.load(local.programme, { ...last, position: last.state === 'finished' ? 0 : last.position, playing: true });
  }

  async playAll(): Promise<void> {
    const listings = this.library.catalogue.filter(listing => !listing.live);
    const programmes = await Promise.all(listings.map(listing => this.library.programme(listing.id)));
    await this.tv?.queue.playAll(programmes.filter(programme => programme !== null), this.fromTheStart());
  }

  async enqueue(id: string, place: 'next' | 'last'): Promise<void> {
    // Fetched at once but added in turn, so that the queue keeps the order of the viewer's clicks.
    const fetching = this.library.programme(id);
    this.lastInLine = this.lastInLine.then(() => fetching);
    const programme = await this.lastInLine;
    if (programme) await this.tv?.queue.add(programme, place, this.fromTheStart());
  }

  private fromTheStart(): Bookmark {
    return { ...this.playback.view(), position: 0, playing: true };
  }

  private handOver(tv: Tv, joined: boolean): void {
    const { programme } = this.local;
    const here = this.local.view();
    this.local.pause();
    this.tv?.close();
    this.tv = tv;
    this.idOnTv = null;
    this.resumeWhenStopped = false;
    if (!joined && programme && (here.state === 'playing' || here.state === 'paused')) void tv.playback.load(programme, here);
    this.followTv();
  }

  /** Turns the page to the TV's programme when that changes. On joining, a page that shows another one keeps it. */
  private followTv(): void {
    const id = this.tv?.playback.programmeId ?? null;
    if (id !== null && id !== this.idOnTv) {
      const keepsItsOwn = this.idOnTv === null && this.chosenId !== null && this.tv?.playback.state() !== 'loading';
      this.idOnTv = id;
      if (id !== this.chosenId && !keepsItsOwn) {
        history.replaceState(null, '', addressOf(id));
        void this.open(id);
      }
    }
    this.changed();
  }

  /** The page plays on only if the viewer stopped the TV. After a leave or a lost link, both would play at once. */
  private async takeBack(): Promise<void> {
    const { tv } = this;
    if (!tv) return;
    const there = tv.playback.view();
    const finished = there.state === 'finished';
    const bookmark = { ...there, position: finished ? 0 : there.position, playing: this.resumeWhenStopped && !finished };
    tv.close();
    this.tv = null;

    const programme = await this.opening;
    if (programme && programme.id === tv.playback.programmeId && !this.tv) this.local.resume(bookmark);
  }
}
