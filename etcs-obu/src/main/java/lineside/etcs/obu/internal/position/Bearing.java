package lineside.etcs.obu.internal.position;

import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Orientation;

/**
 * The direction reference of a single balise: the move to it from the LRBG before (3.4.2.3.3.2).
 *
 * @param orientation nominal if the train faces the way of that move
 */
public record Bearing(GroupId previous, Orientation orientation) {}
