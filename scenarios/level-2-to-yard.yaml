# The mission starts under an RBC. Level 1 begins at S1, with real balises at S1 and S2. S3 and S4
# are only read, and S4's authority orders Shunting for the yard. No brake is commanded.
version: 1
title: Level 2, level 1 balises, a virtual area and a yard
line:
  tracks:
    - {id: main, length_m: 5800, speed_kmh: 100}
  balise_groups:
    - {id: B1, at_m: 100}
    - {id: B2, at_m: 600}
    - {id: B3, at_m: 1100}
  signals:
    - {id: S1, at_m: 1600, balises: true}
    - {id: S2, at_m: 2400, balises: true}
    - {id: S3, at_m: 3200}
    - {id: S4, at_m: 4000}
etcs:
  levels:
    - {level: 2}
    - {level: 1, from: S1}
  yard: {from_m: 5000}
end: {at_m: 5300}
expect:
  events:
    - {type: radio, reason: session_established}
    - {type: mode, mode: SR, level: 2}
    - {type: mode, mode: FS, level: 2, to_m: 150}
    - {type: mode, mode: FS, level: 1, from_m: 1580, to_m: 1620}
    - {type: radio, reason: session_ended, from_m: 1800}
    - {type: group, virtual: false, linked: true, from_m: 2400, to_m: 2420}
    - {type: group, virtual: true, linked: true, from_m: 3190, to_m: 3220}
    - {type: group, virtual: true, linked: true, from_m: 3990, to_m: 4020}
    - {type: mode, mode: SH, level: 1, from_m: 4780, to_m: 5000}
  never:
    - {type: brake}
    - {type: linking_error}
    - {type: mode, from_m: 1620, to_m: 4780}
  read: [S3, S4]
  speeds:
    - {from_m: 5000, at_most_kmh: 30}
  ends: {from_m: 5300}
