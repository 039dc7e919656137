# A line to drive on, with a rendered camera:
#   lineside simulate scenarios/watch/cab-ride.yaml --watch --drive
# S3 shows stop until the train is near it.
version: 1
title: A cab ride
line:
  tracks:
    - id: main
      speed_kmh: 100
      course:
        - {length_m: 700}
        - {length_m: 500, radius_m: 2500, gradient_permille: 4}
        - {length_m: 600, radius_m: 2500, gradient_permille: -3}
        - {length_m: 2400}
  signals:
    - {id: S1, at_m: 200}
    - {id: S2, at_m: 1000}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2900}
    - {id: S5, at_m: 3900}
train: {at_m: 60}
driver: {speed_kmh: 100}
camera: {width_px: 960, height_px: 540, pictures_per_s: 6}
events:
  - {signal: S3, shows: stop}
  - {at_m: 1830, signal: S3, shows: automatic}
