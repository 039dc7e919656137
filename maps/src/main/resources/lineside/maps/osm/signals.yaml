# How OpenRailwayMap's tags become frames. Keys are written without "railway:signal:".
# "map import --osm-signals" takes a file like this one, whose rows are tried first.
version: 1

# The first row whose tags all match gives the head. With only_states, the signal's states must be
# tagged, and all among these.
heads:
  - {when: {combined: "DE-ESO:ks"}, frame_type: de-ks-combined}
  - {when: {main: "DE-ESO:ks", distant: "DE-ESO:ks"}, frame_type: de-ks-combined}
  - {when: {main: "DE-ESO:ks"}, frame_type: de-ks-main}
  - {when: {distant: "DE-ESO:ks", "distant:repeated": "yes"}, frame_type: de-ks-repeater}
  - {when: {distant: "DE-ESO:ks"}, frame_type: de-ks-distant}
  - {when: {main: "DE-ESO:hp", distant: "DE-ESO:vr"}, frame_type: de-hv-combined}
  - {when: {main: "DE-ESO:hp"}, frame_type: de-hv-main}
  - {when: {distant: "DE-ESO:vr"}, frame_type: de-hv-distant}
  - {when: {main: "FR:C"}, only_states: ["FR:C", "FR:S", "FR:A", "FR:VL", "FR:M"], frame_type: fr-c}

# Speed indicators on the same mast. One that is a sign and limits the speed there is a board.
indicators:
  - {key: speed_limit, value: "DE-ESO:zs3", frame_type: de-zs3, above: true}
  - {key: speed_limit_distant, value: "DE-ESO:zs3v", frame_type: de-zs3v, above: false}

# Where a signal's states are tagged in full and lack one of these, it cannot show an aspect with
# that part in its name. A hidden yellow then cannot turn a signal that has only Hp2 into Hp1.
states:
  - {key: main, state: "DE-ESO:hp1", part: Hp1}
  - {key: main, state: "DE-ESO:hp2", part: Hp2}
  - {key: distant, state: "DE-ESO:vr1", part: Vr1}
  - {key: distant, state: "DE-ESO:vr2", part: Vr2}

# The assumed middle of the head, right of the track centre and above the rail top, and its bounds.
# A hanging head is taken to be between its track's centre and the place of a mast on the right.
mountings:
  right: {offset_m: 3.0, across_bound_m: 1.2, height_m: 5.2, height_bound_m: 1.8}
  left: {offset_m: -3.0, across_bound_m: 1.2, height_m: 5.2, height_bound_m: 1.8}
  bridge: {offset_m: 1.5, across_bound_m: 1.5, height_m: 6.2, height_bound_m: 1.8}
  overhead: {offset_m: 1.5, across_bound_m: 1.5, height_m: 6.2, height_bound_m: 1.8}
  unknown: {offset_m: 0, across_bound_m: 4.2, height_m: 5.2, height_bound_m: 2.8}
dwarf_height_m: 1.5
along_bound_m: 10
