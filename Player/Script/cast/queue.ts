import type { Programme } from '../api/programme';
import type { Bookmark } from '../playback/playback';
import type { MediaRequests } from './mediaRequests';
import type { RemotePlayback } from './remotePlayback';

export interface QueueEntry {
  id: number;
  title: string;
  current: boolean;
}

export interface QueueView {
  entries: QueueEntry[];
  repeatMode: string;
  hasPrevious: boolean;
  hasNext: boolean;
  /** The title of the item that the TV is preloading. */
  upNext: string | null;
}

/**
 * The TV's queue, which any sender may edit. A status lists only the previous, current and next item, and
 * Chrome drops the replies that list more. So the page keeps no copy of its own, which would go stale unseen.
 */
export class Queue {
  private readonly titles = new Map<number, string>();
  private readonly askedAbout = new Set<number>();

  constructor(private readonly session: chrome.cast.Session, private readonly playback: RemotePlayback, private readonly requests: MediaRequests) {}

  view(): QueueView | null {
    const { media } = this.playback;
    if (!media?.items?.length) return null;

    this.learnTitles(media);
    const titleOf = (id: number) => this.titles.get(id) ?? '…';
    const entries = media.items.map(({ itemId }) => ({ id: itemId, title: titleOf(itemId), current: itemId === media.currentItemId }));
    const wraps = media.repeatMode.startsWith('REPEAT_ALL');
    return {
      entries,
      repeatMode: media.repeatMode,
      hasPrevious: wraps || !entries[0]?.current,
      hasNext: wraps || !entries.at(-1)?.current,
      upNext: media.preloadedItemId && media.preloadedItemId !== media.currentItemId ? titleOf(media.preloadedItemId) : null,
    };
  }

  async playAll(programmes: Programme[], bookmark: Bookmark): Promise<void> {
    const items = programmes.map(programme => this.requests.queueItem(programme, bookmark));
    const request = new chrome.cast.media.QueueLoadRequest(items);
    if (items[0]?.media) await this.playback.start(items[0].media, bookmark, (...callbacks) => this.session.queueLoad(request, ...callbacks));
  }

  /** Inserts one item, and never rewrites the queue, so that two viewers can add at once. */
  async add(programme: Programme, place: 'next' | 'last', bookmark: Bookmark): Promise<void> {
    // An item can only join a queue that the TV has finished loading.
    await this.playback.loaded();
    const entries = this.view()?.entries;
    if (!entries) return this.playback.load(programme, bookmark);

    const request = new chrome.cast.media.QueueInsertItemsRequest([this.requests.queueItem(programme, bookmark)]);
    if (place === 'next') request.insertBefore = entries[entries.findIndex(entry => entry.current) + 1]?.id ?? null;
    return this.playback.control((media, ...callbacks) => media.queueInsertItems(request, ...callbacks));
  }

  remove(id: number) {
    return this.playback.control((media, ...callbacks) => media.queueRemoveItem(id, ...callbacks));
  }

  /** By id, because queueMoveItemToNewIndex counts within the three known items as if they were all. */
  moveBefore(id: number, otherId: number) {
    const request = new chrome.cast.media.QueueReorderItemsRequest([id]);
    request.insertBefore = otherId;
    return this.playback.control((media, ...callbacks) => media.queueReorderItems(request, ...callbacks));
  }

  jumpTo(id: number) {
    return this.playback.control((media, ...callbacks) => media.queueJumpToItem(id, ...callbacks));
  }

  next() {
    return this.playback.control((media, ...callbacks) => media.queueNext(...callbacks));
  }

  previous() {
    return this.playback.control((media, ...callbacks) => media.queuePrev(...callbacks));
  }

  setRepeatMode(mode: string) {
    return this.playback.control((media, ...callbacks) => media.queueSetRepeatMode(mode, ...callbacks));
  }

  /** Unlike a queue update with `shuffle`, this leaves the current item playing. */
  async shuffle(): Promise<void> {
    await this.playback.send({ type: 'QUEUE_SHUFFLE' });
    await this.playback.control((media, ...callbacks) => media.getStatus(null, ...callbacks));
  }

  /** After an edit, a status may list a new neighbour by its id alone. A status that is asked for describes it. */
  private learnTitles(media: chrome.cast.media.Media): void {
    for (const { itemId, media: info } of media.items ?? []) {
      if (info) {
        this.titles.set(itemId, info.metadata?.title ?? 'Untitled');
      } else if (!this.titles.has(itemId) && !this.askedAbout.has(itemId)) {
        this.askedAbout.add(itemId);
        media.getStatus(null, () => {}, () => {});
      }
    }
  }
}
