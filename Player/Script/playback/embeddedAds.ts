import type { AdBreak, Programme } from '../api/programme';

/** A TV counts time without embedded ads and a video element counts it with them, so hand-over has to convert. */
export class EmbeddedAds {
  private readonly ads: (AdBreak & { streamStart: number })[] = [];

  constructor(programme: Programme | null) {
    const embedded = (programme?.adBreaks ?? [])
      .filter(ad => ad.url === null)
      .map(ad => (ad.position < 0 ? { ...ad, position: programme?.duration ?? Infinity } : ad))
      .sort((first, second) => first.position - second.position);
    for (const ad of embedded) this.ads.push({ ...ad, streamStart: ad.position + totalDuration(this.ads) });
  }

  toStreamTime(position: number): number {
    return position + totalDuration(this.ads.filter(ad => ad.position < position));
  }

  toPosition(streamTime: number): number {
    return this.ads.reduce((position, ad) => position - Math.min(Math.max(streamTime - ad.streamStart, 0), ad.duration), streamTime);
  }

  at(streamTime: number): { skippable: boolean; streamEnd: number } | null {
    const ad = this.ads.find(({ streamStart, duration }) => streamTime >= streamStart && streamTime < streamStart + duration);
    if (!ad) return null;
    return { skippable: streamTime - ad.streamStart >= (ad.skippableAfter ?? Infinity), streamEnd: ad.streamStart + ad.duration };
  }
}

function totalDuration(ads: AdBreak[]): number {
  return ads.reduce((total, ad) => total + ad.duration, 0);
}
