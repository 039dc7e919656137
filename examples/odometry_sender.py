#!/usr/bin/env python3
"""The least that a sender needs: odometry on loopback, with no key. Usage: odometry_sender.py PORT"""
import json, os, socket, struct, sys, time, zlib

sock, session = socket.socket(type=socket.SOCK_DGRAM), os.urandom(8)
for sequence in range(1, 11):
    message = {"type": "odometry", "distance_m": 2.0 * sequence, "speed_mps": 20.0}
    data = struct.pack(">2sBBB8sQd8sd", b"LS", 1, 1, 0, session, sequence, time.monotonic(), bytes(8), 0)
    data += json.dumps(message).encode()
    sock.sendto(data + struct.pack(">I", zlib.crc32(data)), ("127.0.0.1", int(sys.argv[1])))
    time.sleep(0.1)
