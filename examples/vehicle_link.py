#!/usr/bin/env python3
"""Sends vehicle messages to `lineside live`, with or without a key; docs/links.md has the format.

As a program it sends each line of standard input and prints each status that comes back:

    echo '{"type": "cab", "cab": "a", "controller": "forward"}' | vehicle_link.py --key lineside.key
"""
import argparse, hmac, ipaddress, json, os, socket, struct, sys, threading, time, zlib

HEADER = struct.Struct(">2sBBB8sQd8sd")
VEHICLE, POSITIONS = 1, 7  # the channels to Lineside; it answers on the next
MAX_AGE_S = 0.5


class VehicleLink:
    """Call send() from any thread. A thread of its own greets, and hears the answers."""

    def __init__(self, host="127.0.0.1", port=4701, key=None, on_status=lambda status: None, channel=VEHICLE):
        if not key and not ipaddress.ip_address(host).is_loopback:
            raise ValueError(f"{host} is not a loopback address, so it needs a key")
        self.address, self.key, self.on_status, self.channel = (host, port), key, on_status, channel
        self.socket = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.settimeout(0.2)
        self.session, self.sequence, self.lock = os.urandom(8), 0, threading.Lock()
        self.heard = None  # Lineside's session, its clock, and our clock when that came
        self.ready = threading.Event()
        threading.Thread(target=self._listen, daemon=True).start()

    def send(self, message):
        self._send(json.dumps(message).encode())

    def send_nmea(self, line):
        self._send(line[:1000])

    def _send(self, payload):
        with self.lock:
            self.sequence += 1
            now = time.monotonic()
            echo = (bytes(8), 0)
            if payload and self.heard:
                session, clock, at = self.heard
                echo = (session, clock + 0.999 * (now - at))
            signed = 1 if self.key else 0
            data = HEADER.pack(b"LS", 1, self.channel, signed, self.session, self.sequence, now, *echo)
            data += payload + self._signature(data + payload)
            self.socket.sendto(data + struct.pack(">I", zlib.crc32(data)), self.address)

    def _signature(self, data):
        return hmac.digest(self.key, b"datagram\n" + data, "sha256") if self.key else b""

    def _listen(self):
        greeted = float("-inf")
        while True:
            try:
                if time.monotonic() - greeted > (1 if self.heard else 0.1):
                    greeted = time.monotonic()
                    self._send(b"")
                self._take(self.socket.recv(65536), time.monotonic())
            except OSError:
                time.sleep(0.01)  # Lineside is not there yet, or has nothing to say

    def _take(self, data, now):
        end = len(data) - 4 - (32 if self.key else 0)
        if end < HEADER.size or struct.pack(">I", zlib.crc32(data[:-4])) != data[-4:]:
            return
        if not hmac.compare_digest(self._signature(data[:end]), data[end:-4]):
            return
        magic, version, channel, _, session, _, clock, echoed, sent = HEADER.unpack_from(data)
        if (magic, version, channel, echoed) != (b"LS", 1, self.channel + 1, self.session):
            return
        if now - sent > MAX_AGE_S or (self.heard and self.heard[0] == session and clock <= self.heard[1]):
            return  # held back, overtaken or repeated
        with self.lock:
            self.heard = (session, clock, now)
        self.ready.set()
        if end > HEADER.size:
            self.on_status(json.loads(data[HEADER.size:end]))


def main():
    options = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    options.add_argument("--host", default="127.0.0.1")
    options.add_argument("--port", type=int, default=4701)
    options.add_argument("--key", type=argparse.FileType(encoding="utf-8-sig"), help="the key file")
    options.add_argument("--wait", type=float, default=5, help="seconds to wait for an answer")
    options.add_argument("--nmea", action="store_true", help="send NMEA to a link:// GNSS source")
    given = options.parse_args()
    key = given.key.read().strip().encode() if given.key else None
    try:
        link = VehicleLink(given.host, given.port, key, lambda status: print(json.dumps(status), flush=True),
                           POSITIONS if given.nmea else VEHICLE)
    except ValueError as problem:
        options.error(str(problem))
    if not link.ready.wait(given.wait):
        sys.exit("no answer; check that lineside live runs, with this address and key")
    for line in sys.stdin.buffer:
        if given.nmea:
            link.send_nmea(line)
        elif line.strip():
            link.send(json.loads(line))


if __name__ == "__main__":
    main()
