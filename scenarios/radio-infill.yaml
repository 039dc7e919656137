# S2 switches balises, so a train would learn that it has cleared only by creeping over them. Its
# radio infill unit extends the authority at once.
version: 1
title: A red clears, and the radio says so
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300, balises: true}
    - {id: S2, at_m: 1100, balises: true}
    - {id: S3, at_m: 1900, balises: true}
    - {id: S4, at_m: 2700, balises: true}
etcs:
  radio_infill: [S2]
events:
  - {signal: S2, shows: stop}
  - {at_m: 700, signal: S2, shows: automatic}
end: {at_m: 1400}
expect:
  events:
    - {type: radio, reason: session_established, from_m: 300}
    - {type: authority, from_m: 700, to_m: 740}
    - {type: radio, reason: session_ended, from_m: 1100}
  never:
    - {type: brake}
  ends: {from_m: 1400}
