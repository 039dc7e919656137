# S1 is dark. On the curve, a yellow road light 120 m behind it stays beside its head for some
# seconds, and the network sees a head there. It must not pass for Ks2.
version: 1
title: A road light behind a dark signal at night
seed: 747303785981
line:
  tracks:
  - id: own
    speed_kmh: 110
    heading_deg: 331
    course:
    - {length_m: 157}
    - {length_m: 543, gradient_permille: 2, radius_m: -1128}
    - {length_m: 1050.0}
  - {id: next, speed_kmh: 110, beside: own, right_m: 4.5}
  signals:
  - {id: S0, at_m: 223.0, balises: true, right_m: -2.6}
  - {id: S1, track: own, at_m: 450.0, type: de-ks-distant, right_m: -2.856, height_m: 4.741, visible_m: 212}
  - {id: N1, track: next, at_m: 449.608, type: de-ks-distant, right_m: 2.479, height_m: 4.741}
  - {id: S2, track: own, at_m: 1473.0, type: de-ks-main, right_m: -2.856, height_m: 4.35}
scenery:
  electrified: false
  signals:
  - {id: S1, flash_hz: 0.933, phase_s: 0.596, off_right_m: 0.039, off_up_m: 0.048}
  - {id: N1, flash_hz: 1.386, phase_s: 1.244, off_right_m: 0.029, off_up_m: 0.051}
  - {id: S2, flash_hz: 0.694, phase_s: 1.64, off_right_m: -0.03, off_up_m: 0.075}
  fixtures:
  - {kind: road_light_yellow, at_m: 570.0, right_m: 9.886}
train: {at_m: 218.0, speed_kmh: 91}
driver: {style: display_only, speed_kmh: 91, stops_short_m: 45}
sensors: {odometer_error: 0.005}
camera:
  weather: night
  width_px: 544
  height_px: 464
  focal_px: 1575
  pictures_per_s: 10
  height_m: 2.644
  right_m: 0.334
  pitch_up_deg: 0.62
  mount_error: {yaw_deg: 0.193, pitch_deg: 0.126, roll_deg: -0.364}
  lamp_gain: 1.055
events:
- {signal: S0, shows: clear}
- {signal: S1, shows: dark}
- {signal: N1, shows: Ks1}
- {signal: S2, shows: Ks1}
end: {at_m: 505.0, standing_s: 0, at_s: 90}
expect:
  never:
    - {type: message, signal: S1, aspect: caution}
