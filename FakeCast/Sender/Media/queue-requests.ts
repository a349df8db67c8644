// Requests about the queue.
import type { QueueItem } from './content';
import { RepeatMode } from './enums';

class QueueRequest {
  requestId: number | null = null;
  sessionId: string | null = null;
  customData: unknown = null;

  constructor(public type: string) {}
}

export class QueueLoadRequest extends QueueRequest {
  startIndex = 0;
  repeatMode = RepeatMode.OFF;

  constructor(public items: QueueItem[]) {
    super('QUEUE_LOAD');
  }
}

export class QueueInsertItemsRequest extends QueueRequest {
  insertBefore: number | null = null;

  constructor(public items: QueueItem[]) {
    super('QUEUE_INSERT');
  }
}

export class QueueUpdateItemsRequest extends QueueRequest {
  constructor(public items: QueueItem[]) {
    super('QUEUE_UPDATE');
  }
}

export class QueueJumpRequest extends QueueRequest {
  currentItemId: number | null = null;
  jump: number | null = null;

  constructor() {
    super('QUEUE_UPDATE');
  }
}

export class QueueSetPropertiesRequest extends QueueRequest {
  repeatMode: string | null = null;

  constructor() {
    super('QUEUE_UPDATE');
  }
}

export class QueueRemoveItemsRequest extends QueueRequest {
  constructor(public itemIds: number[]) {
    super('QUEUE_REMOVE');
  }
}

export class QueueReorderItemsRequest extends QueueRequest {
  insertBefore: number | null = null;

  constructor(public itemIds: number[]) {
    super('QUEUE_REORDER');
  }
}
