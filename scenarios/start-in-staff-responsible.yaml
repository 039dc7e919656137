# The train has no authority, so it runs at 40 km/h at most. The driver confirms the track free,
# and the first signal gives Full Supervision.
version: 1
title: A start in Staff Responsible
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
train: {at_m: 50}
end: {at_m: 900}
expect:
  events:
    - {type: mode, mode: SR}
    - {type: message, signal: S1, infill: false, aspect: clear}
    - {type: mode, mode: FS, from_m: 295, to_m: 320}
  never:
    - {type: mode, mode: FS, to_m: 295}
    - {type: brake}
  speeds:
    - {to_m: 295, at_most_kmh: 40}
  ends: {from_m: 900}
