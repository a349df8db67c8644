// What the device shows about an item, or about the collection that holds it.
import type { Image } from '../Base/receivers';
import { ContainerType, MetadataType } from './enums';

export class MediaMetadata {
  metadataType: number;
  queueItemId?: number;
  sectionDuration?: number;
  sectionStartAbsoluteTime?: number;
  sectionStartTimeInContainer?: number;
  sectionStartTimeInMedia?: number;

  constructor(public type: number) {
    this.metadataType = type;
  }
}

export class GenericMediaMetadata extends MediaMetadata {
  title?: string;
  subtitle?: string;
  images?: Image[];
  releaseDate?: string;
  releaseYear?: number;

  constructor() {
    super(MetadataType.GENERIC);
  }
}

export class MovieMediaMetadata extends MediaMetadata {
  title?: string;
  studio?: string;
  subtitle?: string;
  images?: Image[];
  releaseDate?: string;
  releaseYear?: number;

  constructor() {
    super(MetadataType.MOVIE);
  }
}

export class TvShowMediaMetadata extends MediaMetadata {
  seriesTitle?: string;
  title?: string;
  episodeTitle?: string;
  season?: number;
  seasonNumber?: number;
  episode?: number;
  episodeNumber?: number;
  images?: Image[];
  originalAirdate?: string;
  releaseYear?: number;

  constructor() {
    super(MetadataType.TV_SHOW);
  }
}

export class MusicTrackMediaMetadata extends MediaMetadata {
  title?: string;
  songName?: string;
  albumName?: string;
  albumArtist?: string;
  artist?: string;
  artistName?: string;
  composer?: string;
  trackNumber?: number;
  discNumber?: number;
  images?: Image[];
  releaseDate?: string;
  releaseYear?: number;

  constructor() {
    super(MetadataType.MUSIC_TRACK);
  }
}

export class PhotoMediaMetadata extends MediaMetadata {
  title?: string;
  artist?: string;
  location?: string;
  images?: Image[];
  latitude?: number;
  longitude?: number;
  width?: number;
  height?: number;
  creationDateTime?: string;

  constructor() {
    super(MetadataType.PHOTO);
  }
}

export class AudiobookChapterMediaMetadata extends MediaMetadata {
  title?: string;
  subtitle?: string;
  bookTitle?: string;
  chapterTitle?: string;
  chapterNumber?: number;
  images?: Image[];

  constructor() {
    super(MetadataType.AUDIOBOOK_CHAPTER);
  }
}

export class ContainerMetadata {
  title?: string;
  sections?: MediaMetadata[];
  containerImages?: Image[];
  containerDuration?: number;

  constructor(public containerType = ContainerType.GENERIC_CONTAINER) {}
}

export class AudiobookContainerMetadata extends ContainerMetadata {
  authors?: string[];
  narrators?: string[];
  publisher?: string;
  releaseDate?: string;

  constructor() {
    super(ContainerType.AUDIOBOOK_CONTAINER);
  }
}
