package lineside.etcs.obu.internal.filter;

import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.internal.position.Location;

/**
 * Where a set of information comes from.
 *
 * @param group the group that its distances count from
 * @param location of that group
 * @param timeS when its timers start (3.8.4.2.1, 3.8.4.6.5)
 * @param minSafeFront where the train was when a message from the RBC arrived (4.8.5.7)
 */
public record Origin(
    GroupId group,
    Location location,
    double timeS,
    boolean infill,
    boolean fromRbc,
    Optional<Location> minSafeFront) {
  /** An origin for which the train's place does not matter. */
  public Origin(GroupId group, Location location, double timeS, boolean infill, boolean fromRbc) {
    this(group, location, timeS, infill, fromRbc, Optional.empty());
  }
}
