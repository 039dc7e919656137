# S2 clears and its infill extends the authority. Then PER falls silent. When the aspect has
# expired, the converter takes the infill back.
version: 1
title: PER dies after a proceed
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
driver: {style: display_only, speed_kmh: 38}
events:
  - {signal: S2, shows: stop}
  - {at_m: 500, signal: S2, shows: clear}
  - {at_m: 850, fault: per_dead}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: aspect, signal: S2, reason: per_unavailable, from_m: 850, to_m: 865}
    - {type: message, signal: S2, infill: true, aspect: stop, from_m: 900, to_m: 920}
  ends: {from_m: 1040, to_m: 1100}
