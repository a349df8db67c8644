"""Does what each line of input says with pychromecast, and waits until pychromecast has seen the result."""
import sys
import threading

import pychromecast

host, port, clip = sys.argv[1:]
cast = pychromecast.Chromecast(host, int(port), tries=1)
media = cast.media_controller
changed = threading.Condition()


class Listener:
    def new_cast_status(self, _status):
        with changed:
            changed.notify_all()

    new_media_status = new_cast_status


orders = {
    "launch": (lambda: cast.start_app("CC1AD845"), lambda: cast.app_id == "CC1AD845"),
    "load": (lambda: media.play_media(clip, "video/mp4", title="From afar"), lambda: media.status.player_state == "PLAYING"),
    "pause": (media.pause, lambda: media.status.player_is_paused),
    "seek": (lambda: media.seek(90), lambda: media.status.current_time >= 90),
    "volume": (lambda: cast.set_volume(0.4), lambda: abs(cast.status.volume_level - 0.4) < 0.001),
    "stop": (media.stop, lambda: media.status.player_is_idle),
    "quit": (cast.quit_app, lambda: cast.app_id != "CC1AD845"),
}

cast.register_status_listener(Listener())
media.register_status_listener(Listener())
cast.wait(45)
for line in sys.stdin:
    act, is_done = orders[line.strip()]
    act()
    with changed:
        assert changed.wait_for(is_done, 45), f"{line.strip()} had no effect: {cast.status} {media.status}"
    print(line.strip(), "on", cast.name, flush=True)
