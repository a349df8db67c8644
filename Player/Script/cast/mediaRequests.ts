import { contentTypes, type AdBreak, type Programme } from '../api/programme';
import type { Bookmark, Preferences } from '../playback/playback';
import { activeTrackIds, subtitleStyle, tracksOf } from './tracks';

const preloadSeconds = 20;

/** Turns programmes into what a receiver loads. */
export class MediaRequests {
  /** Our own receiver is sent a programme's id, and asks the content API for the stream. */
  constructor(private readonly customReceiver: boolean) {}

  load(programme: Programme, bookmark: Bookmark): chrome.cast.media.LoadRequest {
    const media = this.describe(programme, bookmark);
    const request = new chrome.cast.media.LoadRequest(media);
    request.autoplay = bookmark.playing;
    // Without a time, a live stream starts at its edge. Zero would be its oldest point.
    request.currentTime = programme.live ? null : bookmark.position;
    request.activeTrackIds = activeTrackIds(media, bookmark);
    request.playbackRate = bookmark.speed;
    return request;
  }

  queueItem(programme: Programme, preferences: Preferences): chrome.cast.media.QueueItem {
    const media = this.describe(programme, preferences);
    const item = new chrome.cast.media.QueueItem(media);
    item.startTime = programme.live ? null : 0;
    item.activeTrackIds = activeTrackIds(media, preferences);
    item.preloadTime = preloadSeconds;
    return item;
  }

  /** Null for media that some other sender's service loaded. */
  programmeIdOf(media: chrome.cast.media.MediaInfo): string | null {
    return media.customData?.programmeId ?? (this.customReceiver && !URL.canParse(media.contentId) ? media.contentId : null);
  }

  private describe(programme: Programme, preferences: Preferences): chrome.cast.media.MediaInfo {
    const stream = programme.tvStream;
    const media = new chrome.cast.media.MediaInfo(this.customReceiver ? programme.id : stream.url, contentTypes[stream.format]);
    media.streamType = programme.live ? 'LIVE' : 'BUFFERED';
    media.duration = programme.duration;
    media.customData = { programmeId: programme.id };
    media.tracks = tracksOf(programme);
    media.textTrackStyle = subtitleStyle(preferences.subtitleScale);

    media.metadata = new chrome.cast.media.GenericMediaMetadata();
    media.metadata.title = programme.title;
    media.metadata.subtitle = programme.description;
    media.metadata.images = programme.artwork ? [new chrome.cast.Image(programme.artwork)] : [];

    // A receiver assumes MPEG-TS, and plays nothing if it gets fMP4 unannounced.
    if (stream.format === 'hls') {
      media.hlsSegmentFormat = stream.segments === 'fmp4' ? 'fmp4' : 'ts';
      media.hlsVideoSegmentFormat = stream.segments === 'fmp4' ? 'fmp4' : 'mpeg2_ts';
    }
    if (programme.adBreaks.length > 0) {
      media.breaks = programme.adBreaks.map(breakOf);
      media.breakClips = programme.adBreaks.map(clipOf);
    }
    return media;
  }
}

function breakOf(ad: AdBreak): chrome.cast.media.Break {
  const adBreak = new chrome.cast.media.Break(ad.id, [clipId(ad)], ad.position);
  adBreak.duration = ad.duration;
  adBreak.isEmbedded = ad.url === null;
  return adBreak;
}

function clipOf(ad: AdBreak): chrome.cast.media.BreakClip {
  const clip = new chrome.cast.media.BreakClip(clipId(ad));
  clip.title = ad.title;
  clip.duration = ad.duration;
  clip.whenSkippable = ad.skippableAfter ?? undefined;
  if (ad.url !== null) {
    clip.contentId = ad.url;
    clip.contentType = contentTypes.mp4;
  }
  return clip;
}

function clipId(ad: AdBreak): string {
  return `${ad.id}-clip`;
}
