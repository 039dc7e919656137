# TAURO 3.1.1: automatic driving needs Full Supervision, the track known under the whole train, and
# no brake command. Signals that are only read give it once the train's 200 m are past S1. S3 drops
# close ahead, and the brake ends it until the train has slowed. It ends again with level 0.
version: 1
title: The conditions for automatic driving
line:
  tracks:
    - {id: main, length_m: 4400, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
  vips:
    - {id: exit, at_m: 3200}
etcs:
  levels:
    - {level: 1}
    - {level: 0, from: exit}
driver: {speed_kmh: 60}
events:
  - {at_m: 1640, signal: S3, shows: stop}
  - {at_m: 1800, signal: S3, shows: automatic}
end: {at_m: 3400}
expect:
  events:
    - {type: mode, mode: FS, to_m: 320}
    - {type: automatic_driving, permitted: true, from_m: 490, to_m: 540}
    - {type: automatic_driving, permitted: false, reason: brake, from_m: 1640}
    - {type: automatic_driving, permitted: true, to_m: 1900}
    - {type: mode, mode: UN, level: 0}
    - {type: automatic_driving, permitted: false, reason: mode, from_m: 3180, to_m: 3220}
  never:
    - {type: automatic_driving, to_m: 490}
    - {type: mode, mode: TR}
  ends: {from_m: 3400}
