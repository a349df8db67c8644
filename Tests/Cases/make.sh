#!/usr/bin/env bash
# make.sh FOLDER: makes the cases' media there, with ffmpeg.
set -euo pipefail
mkdir -p "$1"/media/{ts,dual}
cd "$1/media"

ff() { ffmpeg -loglevel error -y "$@"; }
hls=(-f hls -hls_time 4 -hls_playlist_type vod)
ff -f lavfi -i testsrc=d=60:s=320x180:r=10 -f lavfi -i sine=d=60 -pix_fmt yuv420p -preset veryfast -b:v 60k -b:a 16k -g 10 -movflags faststart one.mp4
cp one.mp4 two.mp4 && cp one.mp4 three.mp4
ff -i one.mp4 -t 10 -c copy -movflags faststart short.mp4
ff -i one.mp4 -frames:v 1 poster.jpg
ff -i one.mp4 -c copy "${hls[@]}" -hls_segment_filename ts/%d.ts ts/index.m3u8
ff -i one.mp4 -an -c copy "${hls[@]}" -hls_segment_filename dual/v%d.ts dual/video.m3u8
ff -i one.mp4 -vn -c copy "${hls[@]}" -hls_segment_filename dual/a%d.ts dual/audio.m3u8
variant='#EXT-X-STREAM-INF:BANDWIDTH=100000,CODECS="avc1.64000c,mp4a.40.2"'
rendition='#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a"'
printf '%s\n' '#EXTM3U' "$variant,RESOLUTION=320x180" ts/index.m3u8 >master.m3u8
printf '%s\n' '#EXTM3U' "$rendition"',NAME="English",LANGUAGE="en",DEFAULT=YES,URI="audio.m3u8"' \
  "$rendition"',NAME="French",LANGUAGE="fr",URI="audio.m3u8?fr"' "$variant"',AUDIO="a"' video.m3u8 >dual/master.m3u8
for language in en fr; do
  printf 'WEBVTT\n\n00:00.000 --> 01:00.000\n%s\n' $language >$language.vtt
done
