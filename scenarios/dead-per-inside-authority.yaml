# S1 shows clear, so the authority reaches past S2. Then PER dies, and S2 drops to stop unseen. The
# converter knows that S2 will not be read, and ends the authority there before the train reaches it.
version: 1
title: A dead PER inside the authority
line:
  tracks:
    - {id: main, length_m: 3000, speed_kmh: 60}
  signals:
    - {id: S1, at_m: 300}
    - {id: S2, at_m: 1100}
    - {id: S3, at_m: 1900}
    - {id: S4, at_m: 2700}
events:
  - {at_m: 500, fault: per_dead}
  - {at_m: 850, signal: S2, shows: stop}
expect:
  events:
    - {type: signal_passed, signal: S1, aspect: clear}
    - {type: message, signal: S2, aspect: stop, infill: true, to_m: 850}
  never:
    - {type: mode, mode: TR}
  ends: {to_m: 1100}
