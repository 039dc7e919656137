package lineside.etcs.obu.filter;

import lineside.etcs.language.GroupId;
import lineside.etcs.obu.position.Location;

/**
 * Where a set of information comes from.
 *
 * @param group the group that its distances count from
 * @param location of that group
 * @param timeS when its timers start (3.8.4.2.1, 3.8.4.6.5)
 */
public record Origin(
    GroupId group, Location location, double timeS, boolean infill, boolean fromRbc) {}
