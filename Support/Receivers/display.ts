// What a device answers when a receiver asks whether it can play a type. The limits come from models.json.
export interface Display {
  decoders: { codec: string; modes: [lines: number, rate: number][]; profiles: string[] | null; level: number | null }[];
  sound: string[];
  hasHdr: boolean;
  /** With no model chosen, nothing is promised that this browser could not then play. */
  asksBrowser: boolean;
}

type Picture = [codec: string, profile?: string | undefined, level?: number];

const SLACK = 1.07;
const CONTAINER = /^(audio|video)\/(mp4|webm|mp2t|ogg|mpeg|mp3|aac|flac|wav)$|^application\/(x-mpegurl|vnd\.apple\.mpegurl|dash\+xml|vnd\.ms-sstr\+xml)$/;
const SOUNDS: [RegExp, string][] = [
  [/^(mp3|mp4a\.(69|6b|40\.34))$/, 'MP3'], [/^(ac-3|mp4a\.a5)$/, 'AC-3'], [/^(ec-3|mp4a\.a6)$/, 'E-AC-3'], [/^mp4a\.(40\.\d+|6[678])$/, 'AAC'],
  [/^opus$/, 'Opus'], [/^vorbis$/, 'Vorbis'], [/^flac$/, 'FLAC'], [/^mh[am]1/, 'MPEG-H'],
];

// Players replace this with a question to the device.
const isSupportedHere = MediaSource.isTypeSupported.bind(MediaSource);

export function canDisplayType(display: Display, type: string): boolean {
  const text = String(type).toLowerCase();
  const value = (name: string) => new RegExp(`;\\s*${name}=("[^"]*"|[^;]*)`).exec(text)?.[1]?.replaceAll('"', '');
  const [pixels, rate] = [Number(value('width') ?? 0) * Number(value('height') ?? 0), Number(value('framerate') ?? 0)];
  const container = text.split(';')[0]!.trim();
  const fits = (codec: string) => {
    const sound = SOUNDS.find(([pattern]) => pattern.test(codec))?.[1];
    if (display.asksBrowser && !['mp4', 'webm'].some((kind) => isSupportedHere(`${sound ? 'audio' : 'video'}/${kind}; codecs="${originalCase(type, codec)}"`)) && sound !== 'MP3') return false;
    if (sound) return display.sound.includes(sound);
    const [name, profile, level = 0] = pictureOf(codec.split('.'));
    return display.decoders.some((each) => each.codec === name && (!profile || (each.profiles ?? [profile]).includes(profile)) && level <= (each.level ?? level)
      && each.modes.some(([lines, most]) => pixels <= (lines * lines * 16 / 9) * SLACK && rate <= most * SLACK));
  };
  const needsMore = (value('eotf') ?? 'bt709') !== 'bt709' && !display.hasHdr;
  return CONTAINER.test(container) && !needsMore && value('spatialrendering') !== 'true'
    && (display.decoders.length > 0 || !container.startsWith('video/'))
    && (value('codecs')?.split(',').every((codec) => fits(codec.trim())) ?? true);
}

const originalCase = (type: string, codec: string) => type.substr(type.toLowerCase().indexOf(codec), codec.length);

function pictureOf([tag = '', first = '', second = '', third = '']: string[]): Picture {
  const named = (names: Record<number, string>, profile: number) => (first ? names[profile] ?? 'another' : undefined);
  const [index, isHex] = [parseInt(second, 10), first.length === 6];
  switch (tag) {
    case 'avc1':
    case 'avc3':
      return ['H.264', named({ 66: 'Baseline', 77: 'Main', 100: 'High' }, isHex ? parseInt(first.slice(0, 2), 16) : Number(first)), (isHex ? parseInt(first.slice(4), 16) : index || 0) / 10];
    case 'hvc1':
    case 'hev1':
      return ['HEVC', named({ 1: 'Main', 2: 'Main 10' }, Number(first)), Number(third.slice(1)) / 30];
    case 'vp8':
      return ['VP8'];
    case 'vp9':
    case 'vp09':
      return ['VP9', first ? `Profile ${Number(first)}` : undefined, (index || 0) / 10];
    case 'av01':
      return ['AV1', named({ 0: 'Main' }, Number(first)), 2 + (index >> 2) + (index & 3) / 10];
    default:
      return [tag];
  }
}
