# This line lets the driver acknowledge On Sight 200 m early, and in that mode the on-board takes no
# infill. When S2 goes back to stop, only a trip can take the authority away.
version: 1
title: An on-sight aspect is withdrawn
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100, type: nl-main}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
  rules: {on_sight_acknowledgement_m: 200}
driver: {style: display_only, speed_kmh: 25}
events:
  - {signal: S2, shows: flashing-yellow}
  - {at_m: 1000, signal: S2, shows: red}
expect:
  events:
    - {type: mode, mode: OS, to_m: 1000}
    - {type: mode, mode: TR, reason: trip_order, from_m: 1000, to_m: 1005}
  ends: {to_m: 1100}
