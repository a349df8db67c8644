// Descriptions of ad breaks.
export class Break {
  duration?: number;
  isWatched = false;
  isEmbedded?: boolean;

  constructor(public id: string, public breakClipIds: string[], public position: number) {}
}

export class BreakClip {
  contentId?: string;
  contentUrl?: string;
  contentType?: string;
  title?: string;
  duration?: number;
  whenSkippable?: number;
  posterUrl?: string;
  clickThroughUrl?: string;
  hlsSegmentFormat?: string;
  vastAdsRequest?: VastAdsRequest;
  customData?: unknown;

  constructor(public id: string) {}
}

export class BreakStatus {
  breakId?: string;
  breakClipId?: string;
  currentBreakTime?: number;
  currentBreakClipTime?: number;
  whenSkippable?: number;
}

export class VastAdsRequest {
  adTagUrl?: string;
  adsResponse?: string;
}
