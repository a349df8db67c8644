"""Does what each line of input says with pychromecast, and waits until pychromecast has seen the result."""
import sys
import time

import pychromecast

host, port, clip = sys.argv[1:]
cast = pychromecast.Chromecast(host, int(port), tries=1)
media = cast.media_controller


# With its worker thread, pychromecast reads and writes one TLS socket at once, and that breaks the connection.
def await_state(holds, failure):
    deadline = time.monotonic() + 45
    while not holds():
        assert time.monotonic() < deadline, f"{failure}: {cast.status} {media.status}"
        cast.socket_client.run_once(timeout=1)


orders = {
    "launch": (lambda: cast.start_app("CC1AD845"), lambda: cast.app_id == "CC1AD845"),
    "load": (lambda: media.play_media(clip, "video/mp4", title="From afar"), lambda: media.status.player_state == "PLAYING"),
    "pause": (media.pause, lambda: media.status.player_is_paused),
    "seek": (lambda: media.seek(90), lambda: media.status.current_time >= 90),
    "volume": (lambda: cast.set_volume(0.4), lambda: abs(cast.status.volume_level - 0.4) < 0.001),
    "stop": (media.stop, lambda: media.status.player_is_idle),
    "quit": (cast.quit_app, lambda: cast.app_id != "CC1AD845"),
}

cast.connect()
await_state(lambda: cast.status, "No status came")
for line in sys.stdin:
    act, is_done = orders[line.strip()]
    act()
    await_state(is_done, f"{line.strip()} had no effect")
    print(line.strip(), "on", cast.name, flush=True)
