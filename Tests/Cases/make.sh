#!/usr/bin/env bash
# make.sh FOLDER: makes the cases' media there, with ffmpeg.
set -euo pipefail
mkdir -p "$1"/media/{ts,dual,low,bytes,fmp4,aes,dash,timeline,drm}
cd "$1/media"

ff() { ffmpeg -loglevel error -y "$@"; }
hls=(-f hls -hls_time 4 -hls_playlist_type vod)
ff -f lavfi -i testsrc=d=60:s=320x180:r=10 -f lavfi -i sine=d=60 -pix_fmt yuv420p -preset veryfast -b:v 60k -b:a 16k -g 10 -movflags faststart one.mp4
cp one.mp4 two.mp4 && cp one.mp4 three.mp4
ff -f lavfi -i testsrc2=d=60:s=160x90:r=5 -f lavfi -i sine=d=60 -pix_fmt yuv420p -preset ultrafast -b:a 16k -movflags faststart other.mp4
ff -i one.mp4 -an -c copy -movflags faststart silent.mp4
ff -i one.mp4 -t 10 -c copy -movflags faststart short.mp4
ff -i one.mp4 -t 5 -c copy -movflags faststart ad.mp4
ff -i one.mp4 -frames:v 1 poster.jpg
ff -i one.mp4 -c copy "${hls[@]}" -hls_segment_filename ts/%d.ts ts/index.m3u8
ff -i one.mp4 -an -c copy "${hls[@]}" -hls_segment_filename dual/v%d.ts dual/video.m3u8
ff -i one.mp4 -vn -c copy "${hls[@]}" -hls_segment_filename dual/a%d.ts dual/audio.m3u8
ff -i one.mp4 -c copy moov-last.mp4
ff -i one.mp4 -c copy -movflags frag_keyframe+empty_moov fragmented.mp4
ff -i one.mp4 -s 160x90 -c:v libvpx -deadline realtime -cpu-used 8 -c:a libopus -b:a 16k one.webm
ff -i one.mp4 -vn -b:a 32k one.mp3
ff -i one.mp4 -s 160x90 -c:v libaom-av1 -usage realtime -cpu-used 8 -c:a copy -movflags faststart av1.mp4
ff -i one.mp4 -s 160x90 -preset ultrafast -g 10 -b:v 30k -c:a copy "${hls[@]}" -hls_segment_filename low/%d.ts low/index.m3u8
ff -i one.mp4 -c copy "${hls[@]}" -hls_flags single_file bytes/index.m3u8
ff -i one.mp4 -c copy "${hls[@]}" -hls_segment_type fmp4 fmp4/index.m3u8
printf 0123456789abcdef >aes/key.bin
printf '/referer/aes/key.bin\naes/key.bin\n' >aes/info
ff -i one.mp4 -c copy "${hls[@]}" -hls_key_info_file aes/info -hls_segment_filename aes/%d.ts aes/index.m3u8
sed 's#/referer/aes/##' aes/index.m3u8 >aes/open.m3u8
ff -i one.mp4 -c copy -f dash -seg_duration 4 -use_timeline 0 dash/index.mpd
ff -i one.mp4 -c copy -f dash -seg_duration 4 -use_timeline 1 timeline/index.mpd
variant='#EXT-X-STREAM-INF:BANDWIDTH=100000,CODECS="avc1.64000c,mp4a.40.2"'
rendition='#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a"'
printf '%s\n' '#EXTM3U' "$variant,RESOLUTION=320x180" ts/index.m3u8 "${variant/100000/60000},RESOLUTION=160x90" ./low/../low/index.m3u8 >master.m3u8
printf '%s\n' '#EXTM3U' "$rendition"',NAME="English",LANGUAGE="en",DEFAULT=YES,URI="audio.m3u8"' \
  "$rendition"',NAME="French",LANGUAGE="fr",URI="audio.m3u8?fr"' "$variant"',AUDIO="a"' video.m3u8 >dual/master.m3u8

# Only the manifest says Widevine: the segments are not really encrypted.
cp dash/* drm/
sed -i 's#<AdaptationSet[^>]*>#&<ContentProtection schemeIdUri="urn:mpeg:dash:mp4protection:2011" value="cenc"/><ContentProtection schemeIdUri="urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed"/>#' drm/index.mpd
for language in en fr; do
  printf 'WEBVTT\n\n00:00.000 --> 01:00.000\n%s\n' $language >$language.vtt
  printf '1\n00:00:00,000 --> 00:01:00,000\n%s\n' $language >$language.srt
done
