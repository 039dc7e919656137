# S1 and S4 switch real balises; S2 and S3 are read. One chain of linking runs through all of them,
# and the train stays in Full Supervision.
version: 1
title: From balises to VIPs and back
line:
  tracks:
    - {id: main, length_m: 4400, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300, balises: true}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700, balises: true}
    - {id: S5, at_m: 3500, balises: true}
    - {id: S6, at_m: 4300, balises: true}
end: {at_m: 2900}
expect:
  events:
    - {type: group, virtual: false, linked: true, to_m: 320}
    - {type: mode, mode: FS}
    - {type: group, virtual: true, linked: true, from_m: 1090, to_m: 1120}
    - {type: group, virtual: true, linked: true, from_m: 1890, to_m: 1920}
    - {type: group, virtual: false, linked: true, from_m: 2700, to_m: 2720}
  never:
    - {type: mode, from_m: 320}
    - {type: brake}
  ends: {from_m: 2900}
