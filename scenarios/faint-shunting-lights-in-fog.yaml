# S1 shows stop with two steady white lights, which the network finds only now and then. One white
# light that flashed would be Zs1, and would let the train pass.
version: 1
title: Faint shunting lights in fog
seed: 282072421393
line:
  tracks:
  - id: own
    speed_kmh: 50
    heading_deg: 40
    course:
    - {length_m: 51}
    - {length_m: 649, gradient_permille: -7, radius_m: 2602}
    - {length_m: 1050.0}
  - {id: next, speed_kmh: 50, beside: own, right_m: 4.5}
  signals:
  - {id: S0, at_m: 274.0, balises: true, right_m: -2.6}
  - {id: S1, track: own, at_m: 450.0, type: de-ks-main, right_m: -2.41, height_m: 4.275, visible_m: 161}
  - {id: N1, track: next, at_m: 452.833, type: de-ks-main, right_m: 2.391, height_m: 4.275}
  - {id: S2, track: own, at_m: 825.0, type: de-ks-main, right_m: -2.41, height_m: 4.35}
scenery:
  electrified: true
  signals:
  - {id: S1, flash_hz: 0.785, phase_s: 1.159, off_right_m: -0.04, off_up_m: 0.06}
  - {id: N1, flash_hz: 0.882, phase_s: 1.964, off_right_m: -0.045, off_up_m: 0.013}
  - {id: S2, flash_hz: 0.836, phase_s: 1.356, off_right_m: -0.027, off_up_m: 0.039}
  fixtures:
  - {kind: worker_yellow, at_m: 539.0, right_m: -8.066}
  - {kind: road_light_red, at_m: 463.0, right_m: 9.807}
train: {at_m: 269.0, speed_kmh: 32}
driver: {style: display_only, speed_kmh: 32, stops_short_m: 45}
sensors: {odometer_error: -0.002}
camera:
  weather: fog
  width_px: 544
  height_px: 464
  focal_px: 1433
  pictures_per_s: 6
  height_m: 2.795
  right_m: -0.304
  pitch_up_deg: -0.196
  mount_error: {yaw_deg: -0.483, pitch_deg: -0.264, roll_deg: -0.113}
  lamp_gain: 0.82
  visibility_m: 231
events:
- {signal: S0, shows: caution}
- signal: S1
  shows: [Hp0+Sh1]
- {signal: N1, shows: Hp0+Zs7}
- {signal: S2, shows: Ks1}
end: {at_m: 505.0, standing_s: 0, at_s: 90}
expect:
  read: S1
