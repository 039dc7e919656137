# S2 needs the trackside to agree, and it does.
version: 1
title: A right expected aspect
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100, needs_expected_aspect: true}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
end: {at_m: 1200}
expect:
  events:
    - {type: signal_passed, signal: S2, aspect: clear}
  ends: {from_m: 1200}
