# The train is told that it stays on the main line, but the switch lies for the branch. Localization
# notices, and the train is tripped. Until then its authority is that of the wrong route.
version: 1
title: A wrong route at a switch
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
    - id: branch
      leaves: main
      at_m: 1300
      speed_kmh: 60
      course: [{length_m: 200, radius_m: 500}, {length_m: 1300}]
  signals:
    - {id: S1, at_m: 300, type: de-ks-combined, below: {type: de-zs3v, texts: [4]}}
    - {id: S2, at_m: 1100, type: de-ks-combined, above: {type: de-zs3, texts: [4]}}
    - {id: M3, at_m: 2000, type: de-ks-combined}
    - {id: M4, at_m: 2800, type: de-ks-main}
    - {id: B3, track: branch, at_m: 700, type: de-ks-combined}
    - {id: B4, track: branch, at_m: 1400, type: de-ks-main}
route: [S1, M4]
driver: {speed_kmh: 60}
events:
  - {at_m: 400, route: [S1, B4], told: false}
expect:
  events:
    - {type: localization, status: off_route, from_m: 1300}
    - {type: mode, mode: TR, to_m: 1500}
  hazards: [authority_beyond_signal]
  ends: {to_m: 1700}
