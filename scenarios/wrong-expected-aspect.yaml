# S2 needs the trackside to agree. It shows caution while Operational Execution claims clear, so
# neither is used.
version: 1
title: A wrong expected aspect
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100, needs_expected_aspect: true}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
driver: {style: display_only}
events:
  - {signal: S1, shows: caution}
  - {signal: S2, shows: caution}
  - {signal: S2, expected: clear}
expect:
  never:
    - {type: message, signal: S2}
    - {type: aspect, signal: S2, safe: true}
  ends: {from_m: 1040, to_m: 1100}
