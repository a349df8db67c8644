// Descriptions of what is played: media, tracks and queues.
import type { Break, BreakClip, VastAdsRequest } from './ads';
import { StreamType } from './enums';
import type { ContainerMetadata, GenericMediaMetadata } from './metadata';

export class MediaInfo {
  contentUrl?: string;
  streamType = StreamType.BUFFERED;
  metadata: GenericMediaMetadata | null = null;
  duration: number | null = null;
  tracks: Track[] | null = null;
  textTrackStyle: TextTrackStyle | null = null;
  customData: unknown = null;
  entity?: string;
  atvEntity?: string;
  startAbsoluteTime?: number;
  breaks?: Break[];
  breakClips?: BreakClip[];
  vmapAdsRequest?: VastAdsRequest;
  hlsSegmentFormat?: string;
  hlsVideoSegmentFormat?: string;
  userActionStates?: UserActionState[];

  constructor(public contentId: string, public contentType = '') {}
}

export class Track {
  trackContentId: string | null = null;
  trackContentType: string | null = null;
  name: string | null = null;
  language: string | null = null;
  subtype: string | null = null;
  customData: unknown = null;

  constructor(public trackId: number, public type: string) {}
}

export class TextTrackStyle {
  foregroundColor: string | null = null;
  backgroundColor: string | null = null;
  edgeType: string | null = null;
  edgeColor: string | null = null;
  windowType: string | null = null;
  windowColor: string | null = null;
  windowRoundedCornerRadius: number | null = null;
  fontScale: number | null = null;
  fontFamily: string | null = null;
  fontGenericFamily: string | null = null;
  fontStyle: string | null = null;
  customData: unknown = null;
}

export class QueueItem {
  itemId: number | null = null;
  autoplay = true;
  startTime = 0;
  playbackDuration: number | null = null;
  preloadTime = 0;
  activeTrackIds: number[] | null = null;
  customData: unknown = null;

  constructor(public media: MediaInfo) {}
}

export class QueueData {
  entity?: string;
  queueType?: string;
  shuffle = false;
  containerMetadata?: ContainerMetadata;

  constructor(
    public id?: string,
    public name?: string,
    public description?: string,
    public repeatMode?: string,
    public items?: QueueItem[],
    public startIndex?: number,
    public startTime?: number,
  ) {}
}

export class LiveSeekableRange {
  constructor(public start?: number, public end?: number, public isMovingWindow?: boolean, public isLiveDone?: boolean) {}
}

export class UserActionState {
  customData?: unknown;

  constructor(public userAction: string) {}
}

export class VideoInformation {
  constructor(public width: number, public height: number, public hdrType: string) {}
}
