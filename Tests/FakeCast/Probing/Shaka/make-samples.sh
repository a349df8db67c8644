#!/bin/sh
# make-samples.sh FOLDER: a folder for each kind of stream, in which the file to load is called top.
set -eu
cd "$1"
ffmpeg -loglevel error -f lavfi -i testsrc=d=240:s=160x90:r=5 -f lavfi -i sine=d=240:r=22050 -preset ultrafast -pix_fmt yuv420p -g 10 -b:a 16k long.mp4
make() (mkdir -p "$1" && cd "$1" && shift && ffmpeg -loglevel error -i ../long.mp4 "$@")
hls="-c copy -f hls -hls_time 2 -hls_playlist_type vod"
dash="-c copy -f dash -seg_duration 2 -init_seg_name init\$RepresentationID\$.mp4 -media_seg_name s\$RepresentationID\$-\$Number\$.m4s"

make file-mp4 -t 12 -c copy -movflags faststart top.mp4
make file-moov-last -t 12 -c copy top.mp4
make file-webm -t 12 -c:v libvpx -g 10 top.webm
make file-mp3 -t 12 -vn top.mp3

make hls-media -t 12 $hls -hls_segment_filename s%d.ts top.m3u8
make hls-fmp4 -t 12 $hls -hls_segment_type fmp4 -hls_segment_filename s%d.m4s top.m3u8
make hls-ranges -t 12 $hls -hls_flags single_file -hls_segment_filename s.ts top.m3u8
for name in hls-aes tracks-aes tracks-aes-radio; do mkdir $name && printf 0123456789abcdef >$name/key; done
printf 'key\nkey\n' >key.txt
make hls-aes -t 12 $hls -hls_key_info_file ../key.txt -hls_segment_filename s%d.ts top.m3u8
for name in low high; do make hls-master-ts -t 12 $hls -hls_segment_filename "$name%d.ts" $name.m3u8; done
cat >hls-master-ts/top.m3u8 <<END
#EXTM3U
#EXT-X-STREAM-INF:BANDWIDTH=60000,RESOLUTION=160x90,CODECS="avc1.42c00a,mp4a.40.2"
low.m3u8
#EXT-X-STREAM-INF:BANDWIDTH=90000,RESOLUTION=160x90,CODECS="avc1.42c00a,mp4a.40.2"
high.m3u8
END

# These have only a picture, or only sound.
for track in an vn; do make tracks-$track -t 12 -$track $hls -hls_segment_filename s%d.ts -master_pl_name top.m3u8 only.m3u8; done
make tracks-aes -t 12 -an $hls -hls_key_info_file ../key.txt -hls_segment_filename s%d.ts top.m3u8
make tracks-aes-radio -t 12 -vn $hls -hls_key_info_file ../key.txt -hls_segment_filename s%d.ts top.m3u8
make tracks-fmp4 -t 12 -an $hls -hls_segment_type fmp4 -hls_segment_filename s%d.m4s -master_pl_name top.m3u8 only.m3u8

for track in an vn; do
  make hls-master-fmp4 -t 12 -$track $hls -hls_segment_type fmp4 -hls_fmp4_init_filename init-$track.mp4 -hls_segment_filename $track%d.m4s $track.m3u8
done
cat >hls-master-fmp4/top.m3u8 <<END
#EXTM3U
#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="English",DEFAULT=YES,URI="vn.m3u8"
#EXT-X-STREAM-INF:BANDWIDTH=60000,RESOLUTION=160x90,CODECS="avc1.42c00a,mp4a.40.2",AUDIO="a"
an.m3u8
END

make dash-numbers -t 12 $dash -use_timeline 0 top.mpd
make dash-timeline -t 12 $dash top.mpd
make dash-list -t 12 $dash -use_template 0 -use_timeline 0 top.mpd
make dash-ranges -t 12 $dash -single_file 1 -single_file_name 's$RepresentationID$.mp4' top.mpd

# SampleStream writes the manifests of these, by the clock.
make hls-live $hls -hls_segment_filename s0-%d.ts -start_number 1 top.m3u8
make dash-live-numbers -an $dash -use_timeline 0 top.mpd
cp -r dash-live-numbers dash-live-timeline
