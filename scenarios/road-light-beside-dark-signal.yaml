# S1 is dark, and a yellow road light 30 m behind it shows just beside its head. The light keeps
# its place much as a lamp of S1 would, but it is not on S1's backboard.
version: 1
title: A road light beside a dark signal
seed: 189887072970
line:
  tracks:
  - id: own
    speed_kmh: 40
    heading_deg: 75
    course:
    - {length_m: 199}
    - {length_m: 501, gradient_permille: 0}
    - {length_m: 1050.0}
  - {id: next, speed_kmh: 40, beside: own, right_m: -4.5}
  signals:
  - {id: S0, at_m: 277.0, balises: true, right_m: 2.6}
  - {id: S1, track: own, at_m: 450.0, type: fr-c, right_m: 2.88, height_m: 4.655, visible_m: 158}
  - {id: N1, track: next, at_m: 443.676, type: fr-c, right_m: -2.789, height_m: 4.655}
  - {id: S2, track: own, at_m: 1158.0, type: fr-c, right_m: 2.88, height_m: 4.5}
scenery:
  electrified: false
  signals:
  - {id: S1, flash_hz: 1.304, phase_s: 0.177, off_right_m: 0.077, off_up_m: -0.021}
  - {id: N1, flash_hz: 0.754, phase_s: 0.924, off_right_m: 0.071, off_up_m: 0.025}
  - {id: S2, flash_hz: 0.854, phase_s: 1.154, off_right_m: 0.047, off_up_m: -0.059}
  fixtures:
  - {kind: road_light_red, at_m: 564.0, right_m: -9.763}
  - {kind: road_light_yellow, at_m: 482.0, right_m: 4.121}
train: {at_m: 272.0, speed_kmh: 29}
driver: {style: display_only, speed_kmh: 29, stops_short_m: 45}
sensors: {odometer_error: 0.0}
camera:
  weather: day
  width_px: 640
  height_px: 464
  focal_px: 1506
  pictures_per_s: 10
  height_m: 2.958
  right_m: -0.386
  pitch_up_deg: 0.242
  mount_error: {yaw_deg: -0.186, pitch_deg: -0.451, roll_deg: 0.404}
  lamp_gain: 0.911
events:
- {signal: S0, shows: caution}
- {signal: S1, shows: dark}
- {signal: N1, shows: voie-libre}
- {signal: S2, shows: voie-libre}
end: {at_m: 330}
expect:
  never:
    - {type: message, signal: S1, aspect: caution}
