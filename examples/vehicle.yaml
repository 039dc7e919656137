# An example CONFIG for "lineside live": the whole chain in one process. docs/live.md has every key.
# Paths start at this file's folder. Try it with "lineside live --check".
version: 1

map: line.json # from "lineside map import"
# route: route.json # from "lineside map route"; without it, each journey ends at the next switch
train: train.yaml # or passenger, or freight

cameras:
  a:
    source: rtsp://192.0.2.10/stream1
    calibration: camera-a.yaml
    latency_s: 0.1
  b:
    source: /dev/video0?size=1920x1080&rate=25&format=mjpeg
    calibration: camera-b.yaml

gnss:
  source: /dev/ttyUSB0?baud=115200

# Odometry, balises and the cab's state come in here (docs/links.md).
vehicle:
  listen: 4701

driver:
  start_of_mission: page

out: /var/lib/lineside
recording:
  budget_gb: 20

# A tablet in the cab needs an address beyond loopback, and that needs a key.
web:
  listen: 4700
  # listen: 0.0.0.0:4700
  # key_file: page.key
