// What the document has fetched. The browser's own list of that stops at 250 entries, and a page may clear it.

const MANIFEST = /\.(m3u8|mpd)\b/i;
/** An address that has been fetched this often is being polled, which is no sign that anything is happening. */
const MOST_REPEATS = 20;

const repeats = new Map<string, number>();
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
    const path = entry.name.split('?')[0]!;
    repeats.set(path, (repeats.get(path) ?? 0) + 1);
    if (repeats.get(path)! <= MOST_REPEATS) count++;
    latest.set(entry.name, entry);
    if (MANIFEST.test(entry.name)) manifests.push(entry.name);
  }
}
