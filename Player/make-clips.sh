#!/usr/bin/env bash
# Draws the reference player's clips, streams and artwork. Needs ffmpeg and the DejaVu fonts.
set -euo pipefail
mkdir -p "$(dirname "$0")/Site/media"
cd "$(dirname "$0")/Site/media"

encode() { ffmpeg -nostdin -loglevel error -y "$@"; }

# scene NAME SKY HORIZON LAND SUN_X: a sun over two ridges.
scene() {
  local sun="lt(hypot(X-$5,Y-480),84)" far="gt(Y,540+30*sin((X-$5)*PI/640))" near="gt(Y,620+24*sin((X+$5)*PI/320))"
  channel() {
    local sky=$(($1 >> $4 & 255)) horizon=$(($2 >> $4 & 255)) land=$(($3 >> $4 & 255))
    echo "if($near,$land,if($far,lerp($land,$horizon,0.25),if($sun,$((0xffecc4 >> $4 & 255)),lerp($sky,$horizon,pow(Y/570,2)))))"
  }
  encode -f lavfi -i color=s=1280x720 -frames:v 1 -q:v 3 -vf "format=gbrp,
    geq=r='$(channel "$2" "$3" "$4" 16)':g='$(channel "$2" "$3" "$4" 8)':b='$(channel "$2" "$3" "$4" 0)',scale=640:360,format=yuvj420p" "$1.jpg"
}

# clip NAME TITLE SECONDS FRAME_RATE [FILTER]: the scene, a running clock and a quiet beep every ten seconds.
clip() {
  encode -framerate "$4" -i "$1.jpg" -f lavfi -i "aevalsrc='0.01*sin(2*PI*440*t)*lt(mod(t,10),0.1)':s=8000" -t "$3" \
    -vf "scale=out_range=tv,format=yuv420p,loop=-1:1,${5:-null},
      drawtext=font=DejaVu Sans:text='$2':fontcolor=white:fontsize=22:x=(w-tw)/2:y=64,
      drawtext=font=DejaVu Sans Mono:text='%{pts\:gmtime\:0\:%M\\\\\:%S}':fontcolor=white:fontsize=56:x=236:y=104" \
    -c:v libx264 -profile:v main -crf 33 -bf 0 -g $((30 * $4)) -sc_threshold 0 -c:a aac -b:a 6k -movflags +faststart "$1.mp4"
}

scene harbour-lights 0x14213d 0xe07a5f 0x0b132b 980
clip harbour-lights 'Harbour Lights' 300 1
scene night-train 0x10002b 0x7b2cbf 0x0a0118 300
clip night-train 'Night Train' 180 1
scene salt-marsh 0x1d4e5f 0xa3c9a8 0x12302b 860
clip salt-marsh 'Salt Marsh' 120 1
scene advert 0x7f2f00 0xffb703 0x3d1500 640
clip advert 'Advertisement' 15 1
scene lantern-live 0x3d0a24 0xef476f 0x1c0412 420
clip lantern-live 'Lantern Live' 30 5 'scroll=horizontal=1/30'
rm advert.jpg

# Salt Marsh again: as fMP4 segments that DASH and HLS share, and as MPEG-TS segments.
mkdir -p fmp4 ts
encode -i salt-marsh.mp4 -c copy -f dash -seg_duration 30 -hls_playlist 1 -hls_master_name master.m3u8 \
  -init_seg_name 'init-$RepresentationID$.mp4' -media_seg_name '$RepresentationID$-$Number$.m4s' fmp4/manifest.mpd
encode -i salt-marsh.mp4 -c copy -f hls -hls_time 30 -hls_playlist_type vod -hls_segment_filename 'ts/%d.mpegts' ts/playlist.m3u8

# And with a second audio track, an octave higher.
encode -i salt-marsh.mp4 -f lavfi -i "aevalsrc='0.01*sin(2*PI*880*t)*lt(mod(t,10),0.1)':s=8000:d=120" -map 0 -map 1 -c copy -c:a:1 aac -b:a:1 6k \
  -metadata:s:a:0 language=eng -metadata:s:a:1 language=fra -movflags +faststart two-voices.mp4

# Night Train with the advert cut in after a minute, as a server that embeds ads sends it.
encode -i night-train.mp4 -i advert.mp4 -filter_complex "
  [0:v]trim=0:60[v0];[0:a]atrim=0:60[a0];[0:v]trim=60:120,setpts=PTS-STARTPTS[v1];[0:a]atrim=60:120,asetpts=PTS-STARTPTS[a1];
  [v0][a0][1:v][1:a][v1][a1]concat=n=3:v=1:a=1" -r 1 -t 135 \
  -c:v libx264 -profile:v main -crf 33 -bf 0 -g 30 -c:a aac -b:a 6k -movflags +faststart embedded-advert.mp4
