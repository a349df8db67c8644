import { fetchProgramme } from '../../Script/api/content';
import { contentTypes, type Programme } from '../../Script/api/programme';
import { framework, type LoadRequest } from './caf';
import { log } from './log';

/** Senders name a programme by its id, and a browse item by its entity. The content API has the rest. */
export async function interceptLoad(request: LoadRequest): Promise<object> {
  const id = request.media.entity ?? request.media.contentId;
  try {
    describe(request.media, await fetchProgramme(id));
    log('info', `Resolved ${id} to ${request.media.contentType}`);
    return request;
  } catch (error) {
    log('error', `Cannot resolve ${id}: ${error}`);
    return Object.assign(new framework.messages.ErrorData('LOAD_FAILED'), { reason: 'INVALID_REQUEST' });
  }
}

function describe(media: LoadRequest['media'], programme: Programme): void {
  // The content API lists HLS or DASH first where a programme has it, and otherwise its MP4.
  const stream = programme.tvStream;
  media.contentUrl = stream.url;
  media.contentType = contentTypes[stream.format];
  media.streamType = programme.live ? 'LIVE' : 'BUFFERED';
  if (stream.format === 'hls' && stream.segments === 'fmp4') media.hlsSegmentFormat = media.hlsVideoSegmentFormat = 'fmp4';
  media.metadata = Object.assign(new framework.messages.GenericMediaMetadata(), {
    title: programme.title,
    subtitle: programme.description,
    images: programme.artwork ? [new framework.messages.Image(programme.artwork)] : [],
  });
}
