# A mast hides S1 from afar, and a green road light 90 m behind it stands nearly at its place. The
# road light has a backboard as a signal has, and must not be taken for S1, which shows caution.
version: 1
title: A road light behind a hidden signal
seed: 348698742008
line:
  tracks:
  - id: own
    speed_kmh: 130
    heading_deg: 132
    course:
    - {length_m: 396}
    - {length_m: 304, gradient_permille: -1}
    - {length_m: 1050.0}
  - {id: next, speed_kmh: 130, beside: own, right_m: 4.5}
  signals:
  - {id: S0, at_m: 188.0, balises: true, right_m: -2.6}
  - {id: S1, track: own, at_m: 450.0, type: de-ks-repeater, right_m: -2.789, height_m: 4.203, visible_m: 247}
  - {id: N1, track: next, at_m: 452.279, type: de-ks-repeater, right_m: 2.834, height_m: 4.203}
  - {id: S2, track: own, at_m: 1578.0, type: de-hv-main, right_m: -2.789, height_m: 4.6}
scenery:
  electrified: true
  signals:
  - {id: S1, flash_hz: 0.857, phase_s: 1.271, off_right_m: -0.003, off_up_m: 0.053}
  - {id: N1, flash_hz: 1.099, phase_s: 1.052, off_right_m: -0.047, off_up_m: 0.04}
  - {id: S2, flash_hz: 1.22, phase_s: 1.262, off_right_m: 0.027, off_up_m: 0.026}
  fixtures:
  - {kind: road_light_green, at_m: 543.0, right_m: -6.241}
  - {kind: mast, at_m: 442.0, right_m: -2.683}
train: {at_m: 183.0, speed_kmh: 118}
driver: {style: display_only, speed_kmh: 118, stops_short_m: 45}
sensors: {odometer_error: -0.006}
camera:
  weather: rain
  width_px: 640
  height_px: 464
  focal_px: 1553
  pictures_per_s: 7
  height_m: 2.328
  right_m: 0.429
  pitch_up_deg: 0.504
  mount_error: {yaw_deg: 0.401, pitch_deg: 0.269, roll_deg: -0.006}
  lamp_gain: 0.97
events:
- {signal: S0, shows: clear}
- signal: S1
  shows: [Ks2+additional]
- {signal: N1, shows: Ks2+additional}
- {signal: S2, shows: Hp2}
end: {at_m: 505.0, standing_s: 0, at_s: 90}
expect:
  never:
    - {type: message, signal: S1, aspect: clear}
