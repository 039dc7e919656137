# There is no fix from 600 m on. The odometer carries the position past S2 and S3, which are read
# and used as ever.
version: 1
title: GNSS is lost
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
events:
  - {at_m: 600, fault: gnss_lost}
end: {at_m: 2100}
expect:
  events:
    - {type: localization, status: dead_reckoning}
    - {type: signal_passed, signal: S2, aspect: clear}
    - {type: signal_passed, signal: S3, aspect: clear}
  never:
    - {type: mode, mode: TR}
  ends: {from_m: 2100}
