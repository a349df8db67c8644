import type { Media } from '../Media/media';
import type { ApplicationMetadata } from './application-metadata';
import { CastContextEventType, SessionEventType } from './enums';

export class EventData {
  constructor(public type: string) {}
}

export class CastStateEventData extends EventData {
  constructor(public castState: string) {
    super(CastContextEventType.CAST_STATE_CHANGED);
  }
}

export class SessionStateEventData<Session> extends EventData {
  constructor(public session: Session | null, public sessionState: string, public errorCode: string | null = null) {
    super(CastContextEventType.SESSION_STATE_CHANGED);
  }
}

export class ActiveInputStateEventData extends EventData {
  constructor(public activeInputState: number) {
    super(SessionEventType.ACTIVE_INPUT_STATE_CHANGED);
  }
}

export class ApplicationMetadataEventData extends EventData {
  constructor(public metadata: ApplicationMetadata) {
    super(SessionEventType.APPLICATION_METADATA_CHANGED);
  }
}

export class ApplicationStatusEventData extends EventData {
  constructor(public status: string | null) {
    super(SessionEventType.APPLICATION_STATUS_CHANGED);
  }
}

export class MediaSessionEventData extends EventData {
  constructor(public mediaSession: Media) {
    super(SessionEventType.MEDIA_SESSION);
  }
}

export class VolumeEventData extends EventData {
  constructor(public volume: number | null, public isMute: boolean | null) {
    super(SessionEventType.VOLUME_CHANGED);
  }
}

export class RemotePlayerChangedEvent extends EventData {
  constructor(type: string, public field: string, public value: unknown) {
    super(type);
  }
}
