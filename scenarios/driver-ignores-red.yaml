# The on-board brakes the train to the release speed. The driver goes on past S2, and is tripped
# short of the danger point 50 m beyond it.
version: 1
title: A driver ignores a red
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
driver: {style: ignores_signals, speed_kmh: 38}
events:
  - {signal: S2, shows: stop}
expect:
  events:
    - {type: brake, from_m: 700}
    - {type: mode, mode: TR, from_m: 1090}
  hazards: [passed_at_danger]
  ends: {from_m: 1100, to_m: 1150}
