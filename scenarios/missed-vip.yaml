# S1 shows clear, so the authority reaches to S3. S2 is never read, and nothing is sent at its
# VIP. The end of authority is far off: it is the linking reaction that trips the train.
version: 1
title: A missed signal inside the authority
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
events:
  - {at_m: 500, fault: camera_covered}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: clear}
    - {type: signal_passed, signal: S2, aspect: none, reason: not_detected}
    - {type: mode, mode: TR, reason: linking, from_m: 1100, to_m: 1160}
  never:
    - {type: message, signal: S2}
    - {type: brake, to_m: 1100}
  ends: {to_m: 1500}
