"""A network camera on loopback: GStreamer's RTSP server, with the login driver:s3cret.

Usage: rtsp-camera.py PORT. Each picture shows its tick, the monotonic clock in steps of 40 ms, as
32 squares in two rows. Below them a lamp is lit in the first 10 of every 20 ticks.

  /cab       25 pictures a second
  /lossy     the picture in which the lamp goes out is never sent
  /resizing  every 50 ticks the picture changes its size
"""
import os
import sys
import threading
import time

import gi

gi.require_version("Gst", "1.0")
gi.require_version("GstRtsp", "1.0")
gi.require_version("GstRtspServer", "1.0")
from gi.repository import GLib, Gst, GstRtspServer

TICK_NS = 40_000_000
WIDTH = 256


def picture(tick, height):
    def squares(bits):
        return b"".join(bytes([220 if bits >> i & 1 else 30]) * 16 for i in range(16)) * 16

    lamp = bytes([220 if tick % 20 < 10 else 30]) * (WIDTH * 16)
    luma = (squares(tick) + squares(tick >> 16) + lamp).ljust(WIDTH * height, b"\x50")
    return luma + b"\x80" * (WIDTH * height // 2)


def film(factory, media, path):
    source = media.get_element().get_by_name("source")
    first = last = None

    def expose(source, length):
        # After a stop of the process, the pictures that were missed follow in a burst.
        nonlocal first, last
        if first is None:
            first = last = time.monotonic_ns() // TICK_NS
        last += 1
        time.sleep(max(0, last * TICK_NS - time.monotonic_ns()) / 1e9)
        height = 192 if path == "/resizing" and (last - first) // 50 % 2 else 144
        source.props.caps = Gst.Caps.from_string(
            f"video/x-raw,format=I420,width={WIDTH},height={height},framerate=25/1"
        )
        buffer = Gst.Buffer.new_wrapped(picture(last, height))
        buffer.pts = (last - first - 1) * TICK_NS
        source.emit("push-buffer", buffer)

    def lose(pad, info):
        return Gst.PadProbeReturn.DROP if last % 20 == 10 else Gst.PadProbeReturn.OK

    source.connect("need-data", expose)
    if path == "/lossy":
        pad = media.get_element().get_by_name("pay0").get_static_pad("src")
        pad.add_probe(Gst.PadProbeType.BUFFER | Gst.PadProbeType.BUFFER_LIST, lose)


Gst.init(None)
server = GstRtspServer.RTSPServer(address="127.0.0.1", service=sys.argv[1])
token = GstRtspServer.RTSPToken()
token.set_string("media.factory.role", "driver")
auth = GstRtspServer.RTSPAuth()
auth.add_basic(GstRtspServer.RTSPAuth.make_basic("driver", "s3cret"), token)
server.set_auth(auth)
# Without a pool, the UDP ports would be opened on every interface.
pool = GstRtspServer.RTSPAddressPool()
pool.add_range("127.0.0.1", "127.0.0.1", 20000, 29999, 0)
for path in ("/cab", "/lossy", "/resizing"):
    factory = GstRtspServer.RTSPMediaFactory()
    factory.set_launch(
        "appsrc name=source is-live=true format=time"
        " ! openh264enc gop-size=7 bitrate=2000000 scene-change-detection=false"
        " ! rtph264pay name=pay0 pt=96 config-interval=-1"
    )
    factory.set_address_pool(pool)
    role = "driver,media.factory.access=true,media.factory.construct=true"
    factory.add_role_from_structure(Gst.Structure.new_from_string(role))
    factory.connect("media-configure", film, path)
    server.get_mount_points().add_factory(path, factory)
if not server.attach(None):
    sys.exit("the port is taken")
# It ends with whoever started it.
threading.Thread(target=lambda: (sys.stdin.read(), os._exit(0)), daemon=True).start()
print("ready", flush=True)
GLib.MainLoop().run()
