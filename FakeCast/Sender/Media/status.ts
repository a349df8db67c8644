import { QueueItem } from './content';
import { PlayerState } from './enums';
import type { Media } from './media';

export type MediaStatus = Partial<Media> & Pick<Media, 'sessionId' | 'mediaSessionId'>;

// Any other field that a status leaves out keeps its value.
const CLEARED_WHEN_ABSENT = {
  idleReason: null,
  extendedStatus: null,
  breakStatus: null,
  currentItemId: null,
  loadingItemId: null,
  preloadedItemId: null,
};

/** Between the items of a queue, the player is idle but the media lives on. */
export const isAlive = (media: Media) => media.playerState !== PlayerState.IDLE || media.loadingItemId != null;

export function mergeStatus(media: Media, status: MediaStatus): void {
  const { items, volume, ...fields } = status;
  Object.assign(media, CLEARED_WHEN_ABSENT, fields);
  if (volume) Object.assign(media.volume, { level: volume.level, muted: volume.muted });
  if ('currentTime' in status) media._reportedAt = Date.now();

  if (!isAlive(media)) {
    media.items = media.currentItemId = media.loadingItemId = media.preloadedItemId = null;
  } else if (items) {
    media.items = items.map((item) => completeItem(media, item));
  }
}

// Receivers leave out an item's media once they have sent it.
function completeItem(media: Media, item: QueueItem): QueueItem {
  const earlier = media.items?.findLast(({ itemId }) => itemId === item.itemId)?.media;
  const current = item.itemId === media.currentItemId ? media.media : null;
  const info = item.media || earlier || current || item.media;
  return Object.assign(new QueueItem(info), item, { media: info });
}
