// The little of Google's sender SDK that the demo uses.
interface Window {
  __onGCastApiAvailable?: (isAvailable: boolean) => void;
}

declare namespace chrome.cast {
  type Answer = [done: () => void, failed: (error: unknown) => void];

  interface Session {
    receiver: { friendlyName: string; volume: { level: number | null; muted: boolean | null } | null };
    status: 'connected' | 'disconnected' | 'stopped';
    media: media.Media[];
    addUpdateListener(listener: () => void): void;
    addMediaListener(listener: (media: media.Media) => void): void;
    setReceiverVolumeLevel(level: number, ...answer: Answer): void;
    setReceiverMuted(isMuted: boolean, ...answer: Answer): void;
  }

  function unescape(text: string): string;
}

declare namespace chrome.cast.media {
  const DEFAULT_MEDIA_RECEIVER_APP_ID: string;

  class MediaInfo {
    constructor(contentId: string, contentType: string);
    contentId: string;
    duration: number | null;
    metadata: { metadataType: number; title?: string; images?: { url: string }[] } | null;
    breaks?: object[];
    breakClips?: object[];
  }

  class LoadRequest {
    constructor(media: MediaInfo);
    currentTime: number | null;
    autoplay: boolean;
    queueData?: { items: { media: MediaInfo }[] };
  }

  class SeekRequest {
    currentTime: number | null;
  }

  interface Media {
    media: MediaInfo | null;
    playerState: 'IDLE' | 'BUFFERING' | 'PLAYING' | 'PAUSED';
    breakStatus?: { breakClipId?: string };
    getEstimatedTime(): number;
    addUpdateListener(listener: () => void): void;
    removeUpdateListener(listener: () => void): void;
    getStatus(request: null, ...answer: Answer): void;
    play(request: null, ...answer: Answer): void;
    pause(request: null, ...answer: Answer): void;
    seek(request: SeekRequest, ...answer: Answer): void;
  }
}

declare namespace cast.framework {
  interface CastSession {
    getSessionObj(): chrome.cast.Session;
    addEventListener(type: 'mediasession', listener: (event: { mediaSession: chrome.cast.media.Media }) => void): void;
    loadMedia(request: chrome.cast.media.LoadRequest): Promise<void>;
  }

  class CastContext {
    static getInstance(): CastContext;
    setOptions(options: { receiverApplicationId: string; autoJoinPolicy: string; resumeSavedSession: boolean }): void;
    addEventListener(type: 'caststatechanged', listener: () => void): void;
    addEventListener(type: 'sessionstatechanged', listener: (event: { sessionState: string; session: CastSession }) => void): void;
    getCastState(): string;
    requestSession(): Promise<void>;
    endCurrentSession(stopCasting: boolean): void;
  }
}
