# The engineering rules that hold unless "map import --rules" replaces some of them.
version: 1
nid_c: 1

# In rear of a signal's VIP.
visibility_m: 300
infill_m: 300

# An aspect says nothing of a main signal further away: the one it means is missing from the map.
announcement_range_m: 3000

# Q_LOCACC. A VIP has the 5 m of TAURO 11.4.2.1 and the 1 m of 11.1.2.
virtual_accuracy_m: 6
physical_accuracy_m: 2

# Q_LINKREACTION for a missed point that is not a main signal's. That one always trips.
missed_vip: service_brake
missed_balise_group: none

# The danger point lies this far beyond a main signal, but never beyond the track's end, a facing
# switch, or the fouling point that is taken to lie fouling_m in rear of a trailing switch.
danger_point_m: 50
fouling_m: 30

# A train tripped 15 m late stops short of the danger point from these speeds, with 8 s of brake
# delay and 0.5 m/s². With less room than the first row, the on-board calculates the release speed.
release_speeds:
  - {danger_point_m: 30, speed_kmh: 5}
  - {danger_point_m: 50, speed_kmh: 10}
  - {danger_point_m: 100, speed_kmh: 20}
  - {danger_point_m: 200, speed_kmh: 35}

# T_SECTIONTIMER of every authority; 0 is none.
section_timer_s: 0

# L_ACKMAMODE of an on-sight aspect. A train that acknowledges early takes no more infill, so if the
# signal then drops, the converter can only trip it.
on_sight_acknowledgement_m: 0

# The level outside the virtual ETCS areas, and how a change of level is announced.
outside_level: 0
level_announcement_m: 400
level_acknowledgement_m: 150

# What stands in where the source is silent.
assumed_speed_kmh: 100
assumed_crossover_speed_kmh: 40
assumed_siding_speed_kmh: 25
assumed_gradient_permille: 0
