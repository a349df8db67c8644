// How far the document has loaded. A loading page changes all the time, and a question at each change would slow it.
const LONGEST_SILENCE = 200;

export async function loadProgress(): Promise<{ state: DocumentReadyState; url: string; status: number }> {
  if (document.readyState !== 'complete') {
    await new Promise((answer) => {
      window.addEventListener('load', answer, { once: true });
      setTimeout(answer, LONGEST_SILENCE);
    });
  }
  const navigation = performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
  return { state: document.readyState, url: document.documentURI, status: navigation?.responseStatus ?? 0 };
}
