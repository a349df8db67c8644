// Stands in for Google's base API: `chrome.cast` and `chrome.cast.media`.
import { api } from './Base/api';
import { baseApi } from './base-api';
import { reportToPage } from './globals';

const chrome = (window.chrome ??= {});

// A page that loads the SDK twice keeps the first copy, with its sessions and listeners.
if (!chrome.cast?.initialize) chrome.cast = Object.assign(chrome.cast ?? {}, api);

let reported = false;

function report(): void {
  if (reported) return;
  reported = true;
  baseApi().isAvailable = true;
  reportToPage(true);
}

if (document.readyState === 'complete') {
  report();
} else {
  window.addEventListener('DOMContentLoaded', report);
  window.addEventListener('load', report);
}
