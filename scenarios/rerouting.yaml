# The route is changed to the branch while the train approaches S2, and the train is told so.
version: 1
title: Rerouting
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
driver: {speed_kmh: 50}
events:
  - {at_m: 830, route: [S1, B4]}
end: {at_m: 2100}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: message, signal: S2, infill: true, aspect: stop, from_m: 830, to_m: 835}
    - {type: signal_passed, signal: S2, aspect: "clear, 40 km/h"}
    - {type: signal_passed, signal: B3, aspect: clear}
  never:
    - {type: mode, mode: TR}
    - {type: aspect, signal: M3}
  ends: {from_m: 2100}
