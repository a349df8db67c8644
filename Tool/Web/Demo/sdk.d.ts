// The little of Google's sender SDK that the demo uses.
interface Window {
  __onGCastApiAvailable?: (available: boolean) => void;
}

declare namespace chrome.cast.media {
  const DEFAULT_MEDIA_RECEIVER_APP_ID: string;

  class MediaInfo {
    constructor(contentId: string, contentType: string);
  }

  class LoadRequest {
    constructor(media: MediaInfo);
  }
}

declare namespace cast.framework {
  interface CastSession {
    getCastDevice(): { friendlyName: string };
    getSessionObj(): { media: { playerState: string }[] };
    loadMedia(request: chrome.cast.media.LoadRequest): Promise<void>;
  }

  class CastContext {
    static getInstance(): CastContext;
    setOptions(options: { receiverApplicationId: string; autoJoinPolicy: string }): void;
    addEventListener(type: string, listener: () => void): void;
    getCastState(): string;
    getCurrentSession(): CastSession | null;
    requestSession(): Promise<void>;
    endCurrentSession(stopCasting: boolean): void;
  }

  class RemotePlayer {
    isMediaLoaded: boolean;
    isPaused: boolean;
    playerState: string | null;
    title: string;
    currentTime: number;
    volumeLevel: number;
  }

  class RemotePlayerController {
    constructor(player: RemotePlayer);
    addEventListener(type: string, listener: () => void): void;
    playOrPause(): void;
  }
}

declare namespace chrome.cast {
  function unescape(text: string): string;
}
