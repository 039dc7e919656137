# A train stands beyond S2, and leaves after 100 s. The interlocking holds S2 at stop until its block
# is clear.
version: 1
title: Following another train
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
other_trains:
  - {at_m: 1600, length_m: 150, speed_kmh: 70, starts_s: 100}
end: {at_m: 1200, standing_s: 120}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: caution}
    - {type: aspect, signal: S2, aspect: stop, safe: true}
    - {type: message, signal: S2, infill: true, aspect: caution, from_m: 1040}
    - {type: signal_passed, signal: S2, aspect: caution}
  never:
    - {type: brake}
  ends: {from_m: 1200}
