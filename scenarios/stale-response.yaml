# The link to PER sticks on a report of clear, and S2 then drops. The repeated report does not keep
# the aspect alive.
version: 1
title: A stale response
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
  - {at_m: 840, fault: per_stale}
  - {at_m: 850, signal: S2, shows: stop}
expect:
  events:
    - {type: message, signal: S2, infill: true, aspect: clear}
    - {type: message, signal: S2, infill: true, aspect: stop, to_m: 910}
  ends: {from_m: 1040, to_m: 1100}
