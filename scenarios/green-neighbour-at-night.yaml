# Rendered. S2 shows stop, and the signal of the next track shows clear. So does a road light. When
# S2 itself clears, the train may go on.
version: 1
title: A red beside a green, at night
line:
  tracks:
    - id: main
      course: [{length_m: 200}, {length_m: 1800, radius_m: 1500}]
    - {id: other, beside: main, right_m: 4.5}
  signals:
    - {id: S1, at_m: 210, balises: true}
    - {id: S2, at_m: 400, visible_m: 170, right_m: 0, height_m: 7.2}
    - {id: S3, at_m: 1200}
    - {id: N2, track: other, at_m: 400, right_m: 0, height_m: 7.2}
train: {at_m: 200, speed_kmh: 35}
driver: {style: display_only, speed_kmh: 35}
camera: {weather: night, width_px: 640, height_px: 464, pictures_per_s: 6, pitch_up_deg: 1}
scenery:
  fixtures:
    - {kind: road_light_green, at_m: 420, right_m: -6}
events:
  - {signal: S1, shows: caution}
  - {signal: S2, shows: stop}
  - {signal: N2, shows: clear}
  - {at_m: 300, signal: S2, shows: caution}
end: {at_m: 420}
expect:
  events:
    - {type: aspect, signal: S2, aspect: stop, safe: true}
    - {type: signal_passed, signal: S2, aspect: caution}
  never:
    - {type: aspect, signal: S2, aspect: clear}
  ends: {from_m: 420}
