// Stands in for https://www.gstatic.com/cv/js/sender/v1/cast_sender.js, which fetches the other two scripts.
import { addScript } from './add-script';
import { reportToPage } from './globals';

const GOOGLE_HOST = 'www.gstatic.com';

const ownUrl = new URL((document.currentScript as HTMLScriptElement | null)?.src || `https://${GOOGLE_HOST}/`);
const reportFailure = () => reportToPage(false, 'No cast extension found');

// In Google's place it asks for Google's paths, which the page's Content-Security-Policy allows.
// Served from anywhere else, it finds the other scripts beside itself.
function urlOf(googlePath: string, fileName: string): string {
  return ownUrl.hostname === GOOGLE_HOST ? `//${GOOGLE_HOST}${googlePath}` : new URL(fileName, ownUrl).href;
}

function loadFramework(): void {
  const pageCallback = window.__onGCastApiAvailable;
  let awaited = 2;
  // Observed: a failure counts as a report, so the page hears `true` even if a part was blocked.
  const partReported = () => {
    if (--awaited === 0 && typeof pageCallback === 'function') pageCallback(true);
  };
  window.__onGCastApiAvailable = partReported;
  addScript(urlOf('/cast/sdk/libs/sender/1.0/cast_framework.js', 'framework.js'), reportFailure, partReported);
}

if (window.chrome && navigator.presentation) {
  if (/[?&]loadCast(Application)?Framework/.test(ownUrl.search)) loadFramework();
  addScript(urlOf('/eureka/clank/cast_sender.js', 'base.js'), reportFailure);
} else {
  reportFailure();
}
