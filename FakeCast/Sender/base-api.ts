import type { BaseApi } from './Base/api';

declare global {
  interface Window {
    chrome?: { cast?: BaseApi };
  }
}

/** Looked up at each use, because the base API may load later. */
export function baseApi(): BaseApi {
  if (!window.chrome?.cast) throw new Error('chrome.cast has not loaded. Wait for __onGCastApiAvailable.');
  return window.chrome.cast;
}
