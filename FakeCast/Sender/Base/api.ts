// Everything that a page finds in `chrome.cast`.
import * as ads from '../Media/ads';
import * as content from '../Media/content';
import * as mediaEnums from '../Media/enums';
import { Media } from '../Media/media';
import * as metadata from '../Media/metadata';
import * as queueRequests from '../Media/queue-requests';
import * as requests from '../Media/requests';
import * as configuration from './configuration';
import * as enums from './enums';
import { CastError, type OnError } from './error';
import { unescapeHtml } from './html';
import { actionListeners, type ActionListener } from './listeners';
import * as presentation from './presentation';
import * as receivers from './receivers';
import { Session } from './session';

const succeed = (_subject: unknown, onSuccess?: () => void, _onError?: OnError) => onSuccess?.();

export const api = {
  ...enums,
  ...configuration,
  ...receivers,
  Error: CastError,
  Session,
  VERSION: [1, 2],
  isAvailable: false,
  usingPresentationApi: true,
  timeout: new configuration.Timeout(),

  initialize: presentation.initialize,
  requestSession: presentation.requestSession,
  requestSessionById: presentation.requestSessionById,
  setPageContext: presentation.setPageContext,
  unescape: unescapeHtml,
  addReceiverActionListener(listener: ActionListener): void {
    actionListeners.push(listener);
  },
  removeReceiverActionListener(listener: ActionListener): void {
    if (actionListeners.includes(listener)) actionListeners.splice(actionListeners.indexOf(listener), 1);
  },

  // Observed: these four do nothing in Google's SDK either.
  setCustomReceivers: succeed,
  setReceiverDisplayStatus: succeed,
  logMessage() {},
  precache() {},

  media: {
    ...mediaEnums,
    ...ads,
    ...content,
    ...metadata,
    ...requests,
    ...queueRequests,
    Media,
    DEFAULT_MEDIA_RECEIVER_APP_ID: 'CC1AD845',
    timeout: { load: 0, getStatus: 0, play: 0, pause: 0, seek: 0, stop: 0, setVolume: 0, editTracksInfo: 0, queue: 0 },
  },
};

export type BaseApi = typeof api;
