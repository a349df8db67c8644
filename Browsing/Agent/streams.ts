// Which stream an element plays. HLS and DASH reach it through a blob, whose address tells nothing.
import { downloads } from './downloads';

const behindBlobs = new Map<string, string | null>();
let spokenFor = 0;

/** For a blob, the first manifest that was fetched since the blob before. One that is new is likelier than an old stream's refresh. */
export function streamOf(source: string, hasMetadata: boolean): string | null {
  if (!source.startsWith('blob:')) return source || null;
  if (hasMetadata && !behindBlobs.has(source)) {
    const { manifests } = downloads();
    const [earlier, since] = [new Set(manifests.slice(0, spokenFor)), manifests.slice(spokenFor)];
    behindBlobs.set(source, since.find((each) => !earlier.has(each)) ?? since[0] ?? null);
    spokenFor = manifests.length;
  }
  return behindBlobs.get(source) ?? null;
}
