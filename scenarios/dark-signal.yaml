# S2 has lost its supply, so S1 shows caution. No aspect is read, and the authority keeps ending
# at S2.
version: 1
title: A dark signal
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
  - {signal: S2, shows: dark}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: caution}
  never:
    - {type: message, signal: S2}
  ends: {from_m: 1040, to_m: 1100}
