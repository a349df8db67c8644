const sdkUrl = 'https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1';

/** Resolves, however late, with whether this browser can cast. Nothing else on the page waits for it. */
export function loadCastSdk(): Promise<boolean> {
  return new Promise(resolve => {
    // The loader reports success even when one of its two parts was blocked.
    window.__onGCastApiAvailable = available =>
      resolve(available && window.chrome?.cast?.isAvailable === true && typeof cast !== 'undefined' && 'framework' in cast);

    const script = document.createElement('script');
    script.src = sdkUrl;
    script.addEventListener('error', () => resolve(false));
    document.head.append(script);
  });
}
