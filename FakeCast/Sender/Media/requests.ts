// Requests about one item. Each is sent as it is, with its type and ids written into it.
import type { Volume } from '../Base/receivers';
import type { MediaInfo, QueueData, TextTrackStyle } from './content';

class MediaRequest {
  customData: unknown = null;
}

export class GetStatusRequest extends MediaRequest {}

export class PlayRequest extends MediaRequest {}

export class PauseRequest extends MediaRequest {}

export class StopRequest extends MediaRequest {}

export class SeekRequest extends MediaRequest {
  currentTime: number | null = null;
  resumeState: string | null = null;
}

export class VolumeRequest extends MediaRequest {
  constructor(public volume: Volume) {
    super();
  }
}

export class LoadRequest extends MediaRequest {
  type = 'LOAD';
  requestId = 0;
  sessionId: string | null = null;
  autoplay = true;
  currentTime: number | null = null;
  activeTrackIds: number[] | null = null;
  playbackRate?: number;
  queueData?: QueueData;
  credentials?: string;
  credentialsType?: string;
  atvCredentials?: string;
  atvCredentialsType?: string;

  constructor(public media: MediaInfo) {
    super();
  }
}

export class EditTracksInfoRequest {
  requestId = 0;
  activeTrackIds: number[] | null;
  textTrackStyle: TextTrackStyle | null;

  constructor(activeTrackIds?: number[], textTrackStyle?: TextTrackStyle) {
    this.activeTrackIds = activeTrackIds || null;
    this.textTrackStyle = textTrackStyle || null;
  }
}
