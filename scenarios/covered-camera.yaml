# Rendered. S2 is read as clear, and then something falls over the lens. The aspect expires, and the
# infill is taken back.
version: 1
title: A covered camera
line:
  tracks:
    - id: main
      course: [{length_m: 200}, {length_m: 1800, radius_m: 1500}]
  signals:
    - {id: S1, at_m: 210, balises: true}
    - {id: S2, at_m: 400, visible_m: 170}
    - {id: S3, at_m: 1200}
train: {at_m: 200, speed_kmh: 35}
driver: {style: display_only, speed_kmh: 35, stops_short_m: 20}
camera: {width_px: 640, height_px: 464, pictures_per_s: 6}
events:
  - {signal: S1, shows: caution}
  - {signal: S2, shows: clear}
  - {at_m: 275, fault: camera_covered}
end: {standing_s: 0}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: message, signal: S2, infill: true, aspect: stop, from_m: 275, to_m: 345}
  ends: {to_m: 400}
