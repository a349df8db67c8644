#!/bin/sh
# Makes the clips in this folder, with ffmpeg. Their picture changes colour at every frame, and their sound is silence.
set -eu
cd "$(dirname "$0")"
make() {
  seconds=$1 rate=$2 samples=$3
  shift 3
  ffmpeg -loglevel error -y -f lavfi -i "color=c=red:s=64x36:r=$rate:d=$seconds,hue=h=n*100" -f lavfi -i "anullsrc=r=$samples:cl=mono:d=$seconds" \
    -c:v libx264 -profile:v baseline -pix_fmt yuv420p -crf 35 -g $((rate * 10)) -sc_threshold 0 -c:a aac "$@"
}
make 600 3 8000 -movflags +faststart film.mp4
make 20 5 44100 -f hls -hls_time 10 -hls_playlist_type vod -hls_segment_filename hls-%d.m2t -master_pl_name stream.m3u8 hls.m3u8
sed -i 's/m2t$/ts/' hls.m3u8
make 20 5 44100 -f dash -seg_duration 10 -single_file 1 -single_file_name 'dash-$RepresentationID$.mp4' stream.mpd
printf 'WEBVTT\n\n00:00.000 --> 10:00.000\nWords on the screen\n' >subtitles.vtt
