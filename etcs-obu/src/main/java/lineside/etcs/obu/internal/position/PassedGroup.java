package lineside.etcs.obu.internal.position;

import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.train.Cab;

/**
 * A group that became the LRBG.
 *
 * @param direction where cab A pointed in the group's co-ordinate system; empty for a single balise
 *     that has none assigned (3.4.2.3)
 * @param towards the cab that led the movement over it
 */
public record PassedGroup(
    GroupId id, Optional<Orientation> direction, Location location, double timeS, Cab towards) {}
