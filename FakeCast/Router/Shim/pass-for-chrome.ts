const OLDEST_CHROME = 89;

const isSdkLoader = (script: HTMLOrSVGScriptElement | null) =>
  script instanceof HTMLScriptElement && script.src.includes('//www.gstatic.com/cv/js/sender/');

/** Satisfies the two checks by which Google's loader turns other browsers away. */
export function passForChrome(): void {
  window.chrome ??= {};
  const { userAgent } = navigator;
  if (Number(/Chrome\/(\d+)/.exec(userAgent)?.[1]) >= OLDEST_CHROME) return;

  // Only the loader is misled. Players choose formats and workarounds by the user agent.
  Object.defineProperty(navigator, 'userAgent', {
    configurable: true,
    get: () => (isSdkLoader(document.currentScript) ? `Chrome/${OLDEST_CHROME}` : userAgent),
  });
}
