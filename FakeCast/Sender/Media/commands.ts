import { request } from '../Base/channel';
import { ErrorCode } from '../Base/enums';
import { CastError, type OnError, type OnSuccess } from '../Base/error';
import { notifyOfMedia } from '../Base/store';
import { baseApi } from '../globals';
import type { Media } from './media';

// Observed: the other entries of `chrome.cast.media.timeout` can be written, but are never read.
const TIMEOUT_SETTINGS: Record<string, 'play' | 'pause' | 'seek' | 'stop'> = {
  PLAY: 'play',
  PAUSE: 'pause',
  SEEK: 'seek',
  STOP_MEDIA: 'stop',
};

/** Sends a request that succeeds only if exactly one status answers it. The device's reason is lost. */
export function requestStatus(message: object, timeout: number, onMedia: (media: Media) => void, onError?: OnError): void {
  const onSuccess = (answer: { status?: Media[] } | null) => {
    const [media, ...others] = answer?.status ?? [];
    if (media && others.length === 0) onMedia(media);
    else onError?.(new CastError(ErrorCode.SESSION_ERROR));
  };
  request('v2_message', message, { onSuccess, onError, timeout });
}

/** Sends the caller's own object, with the type and ids written into it. */
export function command(media: Media, type: string, message: object, onSuccess?: OnSuccess, onError?: OnError): void {
  const setting = TIMEOUT_SETTINGS[type];
  const onMedia = (answered: Media) => {
    notifyOfMedia(answered);
    onSuccess?.();
  };
  Object.assign(message, { type, mediaSessionId: media.mediaSessionId, sessionId: media.sessionId });
  requestStatus(message, setting ? baseApi().media.timeout[setting] : 0, onMedia, onError);
}
