# TAURO 12.1.2.2. The train runs on sight behind another. It reads S1 as clear, the other train then
# hides S1 and puts it back to stop. That clear is still valid at the VIP, and must give no authority.
version: 1
title: A second train before the signal
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
train: {at_m: 150, speed_kmh: 36}
driver: {style: ignores_signals, speed_kmh: 36}
other_trains:
  - {at_m: 185, length_m: 20, speed_kmh: 36}
events:
  - {at_m: 260, fault: camera_covered}
end: {at_m: 330}
expect:
  events:
    - {type: aspect, signal: S1, aspect: clear, safe: true}
    - {type: signal_passed, signal: S1, aspect: none, reason: track_ahead_unconfirmed}
  never:
    - {type: mode, mode: FS}
  hazards: [passed_after_late_drop]
