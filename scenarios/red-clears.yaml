# S1 gives an authority to S2, which shows stop. When S2 clears, infill extends the authority, and
# the train goes on without stopping.
version: 1
title: A red clears during the approach
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
driver: {style: display_only}
events:
  - {signal: S2, shows: stop}
  - {at_m: 900, signal: S2, shows: automatic}
end: {at_m: 1300, standing_s: 0}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: caution}
    - {type: message, signal: S2, infill: true, aspect: stop}
    - {type: message, signal: S2, infill: true, aspect: clear, from_m: 900, to_m: 930}
    - {type: authority, from_m: 900, to_m: 930}
    - {type: signal_passed, signal: S2, aspect: clear}
  never:
    - {type: brake}
  ends: {from_m: 1300}
