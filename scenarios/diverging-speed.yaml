# The branch allows 60 km/h, but S2 shows a 4 for the switch, and S1 announces it. The driver never
# looks out, and is held to 40 km/h from S2 on.
version: 1
title: A speed indicator restricts a diverging route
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
route: [S1, B4]
driver: {style: display_only, speed_kmh: 100}
end: {at_m: 1700}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: "flashing clear, expect 40 km/h"}
    - {type: signal_passed, signal: S2, aspect: "clear, 40 km/h"}
  speeds:
    - {from_m: 1100, at_most_kmh: 40}
  ends: {from_m: 1700}
