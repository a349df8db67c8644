"""Runs in a new network namespace: starts fakecast there, and finds its devices by mDNS with pychromecast."""
import http.client
import json
import os
import queue
import subprocess
import sys

import pychromecast
import zeroconf

ADDRESS = "192.0.2.1"
PATIENCE = 60

# A new namespace has no interface that is up. Anywhere else, multicast would reach a real network.
assert not subprocess.check_output(["ip", "link", "show", "up"]), "Run this only inside a new network namespace."
for command in [
    "link set lo up",
    "link add tv type veth peer name wall",
    f"address add {ADDRESS}/24 dev tv",
    "link set wall up",
    "link set tv up",
    "route add 224.0.0.0/4 dev tv",
]:
    subprocess.run(["ip", *command.split()], check=True)


def request(port, method, path, token="", body=None):
    connection = http.client.HTTPConnection(ADDRESS, port, timeout=PATIENCE)
    connection.request(method, path, body and json.dumps(body), {"Authorization": f"Bearer {token}", "Content-Type": "application/json"})
    response = connection.getresponse()
    return response.status, json.load(response)


def check(server):
    assert any(b"Ctrl+C" in line for line in server.stdout), "fakecast did not start."
    added, removed = queue.Queue(), queue.Queue()
    listener = pychromecast.SimpleCastListener(lambda uuid, _: added.put(uuid), lambda uuid, *_: removed.put(uuid))
    network = zeroconf.Zeroconf()
    browser = pychromecast.CastBrowser(listener, network)
    browser.start_discovery()
    while len(browser.devices) < 2:
        added.get(timeout=PATIENCE)
    found = {info.friendly_name: info for info in browser.devices.values()}
    assert {name: (info.host, info.port) for name, info in found.items()} == {"Den": (ADDRESS, 8009), "Küche": (ADDRESS, 8010)}, found

    cast = pychromecast.get_chromecast_from_cast_info(found["Küche"], network, tries=1)
    cast.wait(PATIENCE)
    assert cast.app_display_name == "Backdrop", cast.status
    cast.disconnect(blocking=False)
    assert request(8008, "GET", "/setup/eureka_info")[1]["name"] == "Den"

    remote = "/api/networks/default/devices/K%C3%BCche/remote"
    assert request(8090, "POST", remote, "wrong", {"button": "SWITCH_OFF"})[0] == 401
    assert request(8090, "POST", remote, "chosen", {"button": "SWITCH_OFF"})[0] == 200
    assert removed.get(timeout=PATIENCE) == found["Küche"].uuid


flags = ["serve", "--bind", ADDRESS, "--advertise", "--device", "Den", "--device", "Küche"]
with subprocess.Popen([*sys.argv[1:], *flags], stdout=subprocess.PIPE, env={**os.environ, "FAKECAST_TOKEN": "chosen"}) as fakecast:
    try:
        check(fakecast)
    finally:
        fakecast.terminate()
assert fakecast.returncode == 0, f"fakecast ended with {fakecast.returncode}."
