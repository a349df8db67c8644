import { fetchJson } from './fetchJson';
import { Fields } from './fields';
import { contentTypes, type AdBreak, type Language, type Listing, type Programme, type Stream } from './programme';

const programmesUrl = 'https://content.lantern.test/programmes';

export function fetchCatalogue(): Promise<Listing[]> {
  return fetchJson(programmesUrl, json => new Fields(json).list('programmes', readListing));
}

export function fetchProgramme(id: string): Promise<Programme> {
  return fetchJson(`${programmesUrl}/${encodeURIComponent(id)}`, json => readProgramme(new Fields(json)));
}

function readListing(listing: Fields): Listing {
  const live = listing.has('live') && listing.flag('live');
  return {
    id: listing.text('id'),
    title: listing.text('title'),
    description: listing.has('description') ? listing.text('description') : '',
    artwork: listing.has('artwork') ? listing.url('artwork') : null,
    duration: live ? null : listing.number('duration'),
    live,
  };
}

function readProgramme(programme: Fields): Programme {
  const optionalList = <T>(name: string, read: (item: Fields) => T) => (programme.has(name) ? programme.list(name, read) : []);
  const streams = programme.list('streams', readStream);
  const pageStream = streams.find(stream => stream.format === 'mp4');
  if (!pageStream) throw new TypeError('Expected an MP4 stream.');
  return {
    ...readListing(programme),
    pageStream,
    tvStream: streams[0] ?? pageStream,
    subtitles: optionalList('subtitles', track => ({ ...readLanguage(track), url: track.url('url') })),
    audio: optionalList('audio', readLanguage),
    adBreaks: optionalList('adBreaks', readAdBreak),
  };
}

function readStream(stream: Fields): Stream {
  const format = stream.text('format');
  if (!Object.hasOwn(contentTypes, format)) throw new TypeError(`Unknown stream format "${format}".`);
  return { format: format as Stream['format'], url: stream.url('url'), segments: stream.has('segments') ? stream.text('segments') : null };
}

function readLanguage(track: Fields): Language {
  return { language: track.text('language'), label: track.text('label') };
}

function readAdBreak(ad: Fields): AdBreak {
  return {
    id: ad.text('id'),
    title: ad.text('title'),
    position: ad.number('position'),
    duration: ad.number('duration'),
    skippableAfter: ad.has('skippableAfter') ? ad.number('skippableAfter') : null,
    url: ad.flag('embedded') ? null : ad.url('url'),
  };
}
