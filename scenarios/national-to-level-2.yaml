# A train leaves its national system for level 2, and is handed from one RBC to the next. The second
# stops it in an emergency and lets it go on. Before the yard the driver asks it for Shunting.
version: 1
title: From a national system through two RBCs
line:
  tracks:
    - {id: main, length_m: 4600, speed_kmh: 100}
  balise_groups:
    - {id: B1, at_m: 100}
    - {id: B2, at_m: 700}
    - {id: B3, at_m: 1300}
    - {id: B4, at_m: 1900}
    - {id: B5, at_m: 2500}
    - {id: B6, at_m: 3100}
etcs:
  levels:
    - {level: ntc-6, speed_kmh: 50}
    - {level: 2, from: B2}
    - {level: 2, from: B4}
  yard: {from_m: 3600}
driver: {recovers_from_trips: true}
events:
  - {at_m: 2550, rbc: emergency_stop}
  - {at_m: 2650, rbc: revoke}
end: {at_m: 3800}
expect:
  events:
    - {type: mode, mode: SN, level: NTC}
    - {type: radio, reason: session_established, from_m: 100}
    - {type: mode, mode: FS, level: 2, from_m: 680, to_m: 720}
    - {type: radio, reason: session_established}
    - {type: radio, reason: session_ended, from_m: 2100}
    - {type: mode, mode: TR, reason: emergency_stop}
    - {type: mode, mode: FS, level: 2}
    - {type: mode, mode: SH, level: 2, from_m: 3540, to_m: 3600}
  never:
    - {type: brake, to_m: 2550}
  speeds:
    - {to_m: 680, at_most_kmh: 50}
    - {from_m: 3600, at_most_kmh: 30}
  ends: {from_m: 3800}
