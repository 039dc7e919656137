# Every report of PER comes again 0.3 s later. After S2 has dropped, the copies that still say clear
# do not bring the authority back.
version: 1
title: A duplicated response
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 100}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
driver: {style: display_only, speed_kmh: 38}
events:
  - {fault: per_duplicated, size: 0.3}
  - {at_m: 900, signal: S2, shows: stop}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: message, signal: S2, infill: true, aspect: stop, to_m: 905}
  never:
    - {type: aspect, signal: S2, aspect: clear, from_m: 902}
  ends: {from_m: 1040, to_m: 1100}
