# The authority already reaches past S2 when it drops. The infill of stop shortens it, and the
# on-board stops the train although its driver does nothing.
version: 1
title: A green drops to red
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
train: {at_m: 200, speed_kmh: 60}
driver: {style: ignores_signals, speed_kmh: 60}
events:
  - {at_m: 860, signal: S2, shows: stop}
end: {standing_s: 0}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: message, signal: S2, infill: true, aspect: stop, from_m: 860, to_m: 870}
    - {type: authority, to_m: 870}
    - {type: brake, to_m: 900}
  ends: {from_m: 900, to_m: 1100}
