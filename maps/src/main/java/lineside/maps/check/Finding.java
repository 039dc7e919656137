package lineside.maps.check;

/**
 * A constraint that an object breaks.
 *
 * @param detail the figures, for people
 */
public record Finding(Constraint constraint, String objectId, String detail) {}
