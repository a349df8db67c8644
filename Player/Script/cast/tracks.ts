import type { Language, Programme } from '../api/programme';
import type { Preferences } from '../playback/playback';

type MediaInfo = chrome.cast.media.MediaInfo;
type Track = chrome.cast.media.Track;
type TrackType = 'TEXT' | 'AUDIO';

export function tracksOf({ subtitles, audio }: Programme): Track[] {
  const textTracks = subtitles.map((source, index) =>
    Object.assign(track(index + 1, 'TEXT', source), { subtype: 'SUBTITLES', trackContentId: source.url, trackContentType: 'text/vtt' }));
  return [...textTracks, ...audio.map((source, index) => track(subtitles.length + index + 1, 'AUDIO', source))];
}

export function subtitleStyle(scale: number): chrome.cast.media.TextTrackStyle {
  const style = new chrome.cast.media.TextTrackStyle();
  style.fontScale = scale;
  return style;
}

/** The receiver replaces its whole list, so a change of subtitles must name the audio track too. */
export function activeTrackIds(media: MediaInfo | null, { subtitles, audio }: Preferences): number[] {
  const audioTracks = ofType(media, 'AUDIO');
  const chosen = [
    ofType(media, 'TEXT').find(candidate => languageOf(candidate) === subtitles),
    audioTracks.find(candidate => languageOf(candidate) === audio) ?? audioTracks[0],
  ];
  return chosen.flatMap(found => (found ? [found.trackId] : []));
}

export function choices(media: MediaInfo | null, type: TrackType): Language[] {
  return ofType(media, type).map(found => ({ language: languageOf(found), label: found.name ?? languageOf(found) }));
}

/** The active track's language, or empty if none is active. Undefined if the media offers no choice. */
export function activeLanguage(media: MediaInfo | null, type: TrackType, activeIds: number[] | null): string | undefined {
  const tracks = ofType(media, type);
  if (tracks.length === 0) return undefined;
  const active = tracks.find(candidate => activeIds?.includes(candidate.trackId));
  return active ? languageOf(active) : '';
}

function track(id: number, type: TrackType, { language, label }: Language): Track {
  return Object.assign(new chrome.cast.media.Track(id, type), { language, name: label });
}

function ofType(media: MediaInfo | null, type: TrackType): Track[] {
  return (media?.tracks ?? []).filter(candidate => candidate.type === type);
}

function languageOf({ language, trackId }: Track): string {
  return language || `Track ${trackId}`;
}
