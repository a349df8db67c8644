#!/bin/sh
# Makes the three-second files in this folder, with ffmpeg.
set -eu
cd "$(dirname "$0")"
make() { ffmpeg -loglevel error -y -f lavfi -i "$@"; }
picture=color=c=blue:s=16x16:r=2:d=3
silence=anullsrc=r=8000:cl=mono:d=3
make $picture -pix_fmt yuv420p -movflags +faststart moov-first.mp4
make $picture -pix_fmt yuv420p moov-last.mp4
make $picture -pix_fmt yuv420p -movflags frag_keyframe+empty_moov+default_base_moof fragmented.mp4
make $picture clip.webm
make $picture clip.mkv
make $picture -f lavfi -i $silence -c:v libx264 -pix_fmt yuv420p -c:a aac -f mpegts clip.m2t
make $picture -f lavfi -i $silence -c:v libx264 -pix_fmt yuv420p -c:a aac -output_ts_offset 3 -f mpegts later.m2t
make $picture -f lavfi -i $silence -c:a aac -c:v libx265 -x265-params log-level=none:info=0 -s 64x64 -pix_fmt yuv420p -f mpegts hevc.m2t
make $picture -frames:v 1 picture.png
make $silence sound.m4a
make $silence -b:a 8k counted.mp3
make $silence -b:a 8k -write_xing 0 plain.mp3
make $silence -ar 3000 -c:a pcm_u8 sound.wav
