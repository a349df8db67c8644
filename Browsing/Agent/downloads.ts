// What the document has fetched. The browser's own list of that stops at 250 entries, and a page may clear it.

const MANIFEST = /\.(m3u8|mpd)\b/i;
const latest = new Map<string, PerformanceResourceTiming>();
const manifests: string[] = [];
let count = 0;

const observer = new PerformanceObserver((list) => note(list.getEntries()));

export const watchDownloads = (): void => observer.observe({ type: 'resource' });

export function downloads(): { count: number; latest: ReadonlyMap<string, PerformanceResourceTiming>; manifests: readonly string[] } {
  note(observer.takeRecords());
  return { count, latest, manifests };
}

function note(entries: PerformanceEntryList): void {
  for (const entry of entries as PerformanceResourceTiming[]) {
    count++;
    latest.set(entry.name, entry);
    if (MANIFEST.test(entry.name)) manifests.push(entry.name);
  }
}
