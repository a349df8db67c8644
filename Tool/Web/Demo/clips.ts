// What the demo plays, and how a TV is asked for it.
export interface Clip {
  title: string;
  url: string;
  picture: string;
  hasAd: boolean;
}

const file = (name: string) => `${location.origin}/files/${name}`;
const clip = (name: string, title: string, hasAd: boolean): Clip => ({ title, url: file(`${name}.mp4`), picture: file(`${name}.jpg`), hasAd });

export const NIGHT_TRAIN = clip('night-train', 'Night Train', false);
export const SALT_MARSH = clip('salt-marsh', 'Salt Marsh', true);

export const clipAt = (url: string | undefined): Clip | undefined => [NIGHT_TRAIN, SALT_MARSH].find((each) => each.url === url);

/** Several clips make a queue. */
export function loadRequest(clips: [Clip, ...Clip[]], position: number, isPlaying: boolean): chrome.cast.media.LoadRequest {
  const request = new chrome.cast.media.LoadRequest(mediaOf(clips[0]));
  request.currentTime = position;
  request.autoplay = isPlaying;
  if (clips.length > 1) request.queueData = { items: clips.map((each) => ({ media: mediaOf(each) })) };
  return request;
}

function mediaOf({ title, url, picture, hasAd }: Clip): chrome.cast.media.MediaInfo {
  const media = new chrome.cast.media.MediaInfo(url, 'video/mp4');
  media.metadata = { metadataType: 0, title, images: [{ url: picture }] };
  if (hasAd) {
    media.breakClips = [{ id: 'advert', title: 'Advertisement', contentId: file('advert.mp4'), contentType: 'video/mp4', whenSkippable: 5 }];
    media.breaks = [{ id: 'pre-roll', breakClipIds: ['advert'], position: 0 }];
  }
  return media;
}
