// The part of Google's Cast Web Sender SDK that this page uses: https://developers.google.com/cast/docs/reference/web_sender

interface Window {
  __onGCastApiAvailable?: (available: boolean) => void;
  chrome?: { cast?: { isAvailable?: boolean } };
}

declare namespace chrome.cast {
  type Callbacks = [success: () => void, failure: (error: unknown) => void];

  const AutoJoinPolicy: { ORIGIN_SCOPED: string };
  function addReceiverActionListener(listener: (receiver: Receiver, action: 'cast' | 'stop') => void): void;
  function requestSessionById(sessionId: string): void;
  function unescape(text: string): string;

  class Image {
    constructor(url: string);
    url: string;
  }

  interface Receiver {
    /** HTML-escaped. */
    friendlyName: string;
    volume: { level: number | null; muted: boolean | null; controlType?: string } | null;
  }

  interface Session {
    receiver: Receiver;
    media: media.Media[];
    addUpdateListener(listener: () => void): void;
    addMediaListener(listener: (media: media.Media) => void): void;
    queueLoad(request: media.QueueLoadRequest, ...callbacks: Callbacks): void;
    setReceiverVolumeLevel(level: number, ...callbacks: Callbacks): void;
    setReceiverMuted(muted: boolean, ...callbacks: Callbacks): void;
  }
}

declare namespace chrome.cast.media {
  const DEFAULT_MEDIA_RECEIVER_APP_ID: string;

  class MediaInfo {
    constructor(contentId: string, contentType: string);
    contentId: string;
    streamType: 'BUFFERED' | 'LIVE';
    duration?: number | null;
    metadata?: GenericMediaMetadata | null;
    customData?: { programmeId?: string } | null;
    tracks?: Track[] | null;
    textTrackStyle?: TextTrackStyle | null;
    breaks?: Break[];
    breakClips?: BreakClip[];
    hlsSegmentFormat?: 'fmp4' | 'ts';
    hlsVideoSegmentFormat?: 'fmp4' | 'mpeg2_ts';
  }

  class GenericMediaMetadata {
    title?: string;
    subtitle?: string;
    images?: Image[];
  }

  class Track {
    constructor(trackId: number, type: 'TEXT' | 'AUDIO');
    trackId: number;
    type: string;
    subtype?: string;
    name?: string | null;
    language?: string | null;
    trackContentId?: string;
    trackContentType?: string;
  }

  class TextTrackStyle {
    fontScale: number | null;
  }

  class Break {
    constructor(id: string, breakClipIds: string[], position: number);
    duration?: number;
    isEmbedded?: boolean;
  }

  class BreakClip {
    constructor(id: string);
    title?: string;
    duration?: number;
    contentId?: string;
    contentType?: string;
    whenSkippable?: number;
  }

  class QueueItem {
    constructor(media: MediaInfo);
    itemId: number;
    media?: MediaInfo | null;
    activeTrackIds: number[] | null;
    preloadTime: number;
    startTime: number | null;
  }

  class LoadRequest {
    constructor(media: MediaInfo);
    media: MediaInfo;
    autoplay: boolean;
    currentTime: number | null;
    activeTrackIds: number[] | null;
    playbackRate?: number;
  }

  class SeekRequest {
    currentTime: number;
  }

  class EditTracksInfoRequest {
    constructor(activeTrackIds?: number[], textTrackStyle?: TextTrackStyle);
  }

  class QueueLoadRequest {
    constructor(items: QueueItem[]);
  }

  class QueueInsertItemsRequest {
    constructor(items: QueueItem[]);
    insertBefore: number | null;
  }

  class QueueReorderItemsRequest {
    constructor(itemIds: number[]);
    insertBefore: number | null;
  }

  interface Media {
    mediaSessionId: number;
    media?: MediaInfo | null;
    playerState: 'IDLE' | 'PLAYING' | 'PAUSED' | 'BUFFERING' | 'LOADING';
    idleReason: 'CANCELLED' | 'INTERRUPTED' | 'FINISHED' | 'ERROR' | null;
    extendedStatus?: { playerState: string; media?: MediaInfo } | null;
    currentTime: number;
    playbackRate: number;
    activeTrackIds: number[] | null;
    breakStatus?: { breakClipId?: string; currentBreakClipTime?: number; whenSkippable?: number } | null;
    items: QueueItem[] | null;
    currentItemId: number | null;
    loadingItemId: number | null;
    preloadedItemId: number | null;
    repeatMode: string;
    addUpdateListener(listener: () => void): void;
    removeUpdateListener(listener: () => void): void;
    supportsCommand(command: 'seek'): boolean;
    getEstimatedTime(): number;
    getEstimatedLiveSeekableRange(): { start: number; end: number } | undefined;
    getStatus(request: null, ...callbacks: Callbacks): void;
    play(request: null, ...callbacks: Callbacks): void;
    pause(request: null, ...callbacks: Callbacks): void;
    seek(request: SeekRequest, ...callbacks: Callbacks): void;
    editTracksInfo(request: EditTracksInfoRequest, ...callbacks: Callbacks): void;
    queueInsertItems(request: QueueInsertItemsRequest, ...callbacks: Callbacks): void;
    queueReorderItems(request: QueueReorderItemsRequest, ...callbacks: Callbacks): void;
    queueRemoveItem(itemId: number, ...callbacks: Callbacks): void;
    queueJumpToItem(itemId: number, ...callbacks: Callbacks): void;
    queueNext(...callbacks: Callbacks): void;
    queuePrev(...callbacks: Callbacks): void;
    queueSetRepeatMode(mode: string, ...callbacks: Callbacks): void;
  }
}

declare namespace cast.framework {
  type SessionState =
    | 'NO_SESSION' | 'SESSION_STARTING' | 'SESSION_STARTED' | 'SESSION_START_FAILED' | 'SESSION_RESUMED' | 'SESSION_ENDING' | 'SESSION_ENDED';

  class CastContext {
    static getInstance(): CastContext;
    setOptions(options: { receiverApplicationId: string; autoJoinPolicy: string; resumeSavedSession: boolean }): void;
    addEventListener(type: 'caststatechanged', listener: () => void): void;
    addEventListener(type: 'sessionstatechanged', listener: (event: { sessionState: SessionState; session: CastSession | null }) => void): void;
    getCastState(): 'NO_DEVICES_AVAILABLE' | 'NOT_CONNECTED' | 'CONNECTING' | 'CONNECTED';
    getSessionState(): SessionState;
    /** Rejects with an error code. */
    requestSession(): Promise<unknown>;
    endCurrentSession(stopCasting: boolean): void;
  }

  interface CastSession {
    getSessionObj(): chrome.cast.Session;
    getCastDevice(): chrome.cast.Receiver;
    addEventListener(type: 'mediasession', listener: (event: { mediaSession: chrome.cast.media.Media }) => void): void;
    addMessageListener(namespace: string, listener: (namespace: string, message: string) => void): void;
    loadMedia(request: chrome.cast.media.LoadRequest): Promise<unknown>;
    sendMessage(namespace: string, message: object): Promise<unknown>;
  }
}
