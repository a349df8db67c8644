import { request } from '../Base/channel';
import { ErrorCode } from '../Base/enums';
import { CastError, type OnError, type OnSuccess } from '../Base/error';
import { mediaTimeouts } from '../Base/timeouts';

interface MediaIds {
  sessionId: string;
  mediaSessionId: number;
}

/** How a MEDIA_STATUS settles a request: the media that it describes, and the way to tell their listeners. */
export interface StatusAnswer<Media> {
  status: Media[];
  notify(media: Media): void;
}

// Observed: the other entries of `chrome.cast.media.timeout` can be written, but are never read.
const TIMEOUT_SETTINGS: Record<string, 'play' | 'pause' | 'seek' | 'stop'> = {
  PLAY: 'play',
  PAUSE: 'pause',
  SEEK: 'seek',
  STOP_MEDIA: 'stop',
};

/** Sends a request that succeeds only if exactly one status answers it. The device's reason is lost. */
export function requestStatus<Media>(
  message: object,
  timeout: number,
  onMedia: (media: Media, answer: StatusAnswer<Media>) => void,
  onError?: OnError,
): void {
  const onSuccess = (answer: StatusAnswer<Media> | null) => {
    const [media, ...others] = answer?.status ?? [];
    if (answer && media && others.length === 0) onMedia(media, answer);
    else onError?.(new CastError(ErrorCode.SESSION_ERROR));
  };
  request('v2_message', message, { onSuccess, onError, timeout });
}

/** Sends the caller's own object, with the type and ids written into it. */
export function command(media: MediaIds, type: string, message: object, onSuccess?: OnSuccess, onError?: OnError): void {
  const setting = TIMEOUT_SETTINGS[type];
  const onMedia = (answered: MediaIds, answer: StatusAnswer<MediaIds>) => {
    answer.notify(answered);
    onSuccess?.();
  };
  Object.assign(message, { type, mediaSessionId: media.mediaSessionId, sessionId: media.sessionId });
  requestStatus(message, setting ? mediaTimeouts()[setting] : 0, onMedia, onError);
}
