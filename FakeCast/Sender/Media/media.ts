import { ErrorCode } from '../Base/enums';
import { CastError, type OnError, type OnSuccess } from '../Base/error';
import { Volume } from '../Base/receivers';
import type { BreakStatus } from './ads';
import { command } from './commands';
import { LiveSeekableRange, type MediaInfo, type QueueData, type QueueItem, type VideoInformation } from './content';
import { PlayerState, RepeatMode } from './enums';
import * as queue from './queue-requests';
import * as requests from './requests';

export type UpdateListener = (isAlive: boolean) => void;

/** What is loaded on the device. No method changes its fields: only the device's statuses do. */
export class Media {
  media: MediaInfo | null = null;
  playerState = PlayerState.IDLE;
  idleReason: string | null = null;
  currentTime = 0;
  playbackRate = 1;
  supportedMediaCommands: string[] = [];
  volume = new Volume();
  activeTrackIds: number[] | null = null;
  customData: unknown = null;
  items: QueueItem[] | null = null;
  currentItemId: number | null = null;
  loadingItemId: number | null = null;
  preloadedItemId: number | null = null;
  repeatMode = RepeatMode.OFF;
  queueData?: QueueData;
  videoInfo?: VideoInformation;
  breakStatus?: BreakStatus | null;
  liveSeekableRange?: LiveSeekableRange;

  // The SDK's own. They are ordinary fields because `#private` ones fail behind a page's reactive proxy.
  _announced = false;
  _reportedAt?: number;
  readonly _listeners: UpdateListener[] = [];

  constructor(public sessionId: string, public mediaSessionId: number) {}

  addUpdateListener(listener: UpdateListener): void {
    if (!this._listeners.includes(listener)) this._listeners.push(listener);
  }

  removeUpdateListener(listener: UpdateListener): void {
    if (this._listeners.includes(listener)) this._listeners.splice(this._listeners.indexOf(listener), 1);
  }

  supportsCommand(name: string): boolean {
    return this.supportedMediaCommands.includes(name);
  }

  getStatus(request?: requests.GetStatusRequest | null, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'MEDIA_GET_STATUS', request || new requests.GetStatusRequest(), onSuccess, onError);
  }

  play(request?: requests.PlayRequest | null, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'PLAY', request || new requests.PlayRequest(), onSuccess, onError);
  }

  pause(request?: requests.PauseRequest | null, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'PAUSE', request || new requests.PauseRequest(), onSuccess, onError);
  }

  stop(request?: requests.StopRequest | null, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'STOP_MEDIA', request || new requests.StopRequest(), onSuccess, onError);
  }

  seek(request: requests.SeekRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'SEEK', request, onSuccess, onError);
  }

  setVolume(request: requests.VolumeRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'MEDIA_SET_VOLUME', request, onSuccess, onError);
  }

  editTracksInfo(request: requests.EditTracksInfoRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'EDIT_TRACKS_INFO', request, onSuccess, onError);
  }

  queueInsertItems(request: queue.QueueInsertItemsRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_INSERT', request, onSuccess, onError);
  }

  queueAppendItem(item: QueueItem, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_INSERT', new queue.QueueInsertItemsRequest([item]), onSuccess, onError);
  }

  queueUpdateItems(request: queue.QueueUpdateItemsRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_UPDATE', request, onSuccess, onError);
  }

  queueNext(onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_UPDATE', { ...new queue.QueueJumpRequest(), jump: 1 }, onSuccess, onError);
  }

  queuePrev(onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_UPDATE', { ...new queue.QueueJumpRequest(), jump: -1 }, onSuccess, onError);
  }

  queueJumpToItem(itemId: number, onSuccess?: OnSuccess, onError?: OnError): void {
    if (indexOfItem(this, itemId) < 0) return;
    command(this, 'QUEUE_UPDATE', { ...new queue.QueueJumpRequest(), currentItemId: itemId }, onSuccess, onError);
  }

  queueSetRepeatMode(repeatMode: string, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_UPDATE', { ...new queue.QueueSetPropertiesRequest(), repeatMode }, onSuccess, onError);
  }

  queueRemoveItems(request: queue.QueueRemoveItemsRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_REMOVE', request, onSuccess, onError);
  }

  queueRemoveItem(itemId: number, onSuccess?: OnSuccess, onError?: OnError): void {
    if (indexOfItem(this, itemId) < 0) return;
    command(this, 'QUEUE_REMOVE', new queue.QueueRemoveItemsRequest([itemId]), onSuccess, onError);
  }

  queueReorderItems(request: queue.QueueReorderItemsRequest, onSuccess?: OnSuccess, onError?: OnError): void {
    command(this, 'QUEUE_REORDER', request, onSuccess, onError);
  }

  queueMoveItemToNewIndex(itemId: number, newIndex: number, onSuccess?: OnSuccess, onError?: OnError): void {
    const index = indexOfItem(this, itemId);
    if (index < 0) return;
    if (newIndex < 0) {
      onError?.(new CastError(ErrorCode.INVALID_PARAMETER));
    } else if (newIndex === index) {
      onSuccess?.();
    } else {
      const insertBefore = this.items?.[newIndex > index ? newIndex + 1 : newIndex]?.itemId ?? null;
      command(this, 'QUEUE_REORDER', { ...new queue.QueueReorderItemsRequest([itemId]), insertBefore }, onSuccess, onError);
    }
  }

  getEstimatedTime(): number {
    const elapsed = secondsPlayed(this);
    if (elapsed === undefined) return this.currentTime;
    const duration = this.media?.duration ?? -1;
    const time = this.currentTime + elapsed * this.playbackRate;
    return Math.max(0, duration === -1 ? time : Math.min(time, duration));
  }

  getEstimatedBreakTime(): number | undefined {
    return movedOn(this, this.breakStatus?.currentBreakTime);
  }

  getEstimatedBreakClipTime(): number | undefined {
    return movedOn(this, this.breakStatus?.currentBreakClipTime);
  }

  getEstimatedLiveSeekableRange(): LiveSeekableRange | undefined {
    const range = this.liveSeekableRange;
    if (range?.start === undefined || range.end === undefined) return undefined;
    const elapsed = secondsPlayed(this);
    if (elapsed === undefined) return range;
    const start = range.isMovingWindow ? range.start + elapsed : range.start;
    const end = range.isLiveDone ? range.end : range.end + elapsed;
    return new LiveSeekableRange(start, end, range.isMovingWindow, range.isLiveDone);
  }
}

// Observed: a command for an item that is not listed does nothing, and calls nobody back.
// Pages read ids from attributes, so an id given as text matches too.
function indexOfItem({ items }: Media, itemId: number): number {
  if (!items) throw new TypeError('This media has no queue items.');
  return items.findIndex((item) => String(item.itemId) === String(itemId));
}

/** The time since the device last gave its position, if it is playing. */
function secondsPlayed({ playerState, _reportedAt }: Media): number | undefined {
  return playerState === PlayerState.PLAYING && _reportedAt !== undefined ? (Date.now() - _reportedAt) / 1000 : undefined;
}

function movedOn(media: Media, reported: number | undefined): number | undefined {
  const elapsed = secondsPlayed(media);
  return reported === undefined || elapsed === undefined ? reported : reported + elapsed;
}
