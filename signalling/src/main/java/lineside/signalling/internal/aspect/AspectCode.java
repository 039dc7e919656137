package lineside.signalling.internal.aspect;

import java.util.OptionalInt;
import lineside.signalling.aspect.Authority;

/**
 * One value of the vector's first or second byte, as the catalogue knows it.
 *
 * @param code the byte's value
 * @param name what it is called
 * @param origin how far the value is confirmed
 * @param authority what it lets a train do
 * @param blocks how many main signals ahead it lets the train run to
 * @param speedKmh the speed from this signal on, unless an indicator shows another
 * @param announcedKmh the speed from the next main signal on, unless an indicator shows another
 * @param needsAnnouncement whether it is shown only beside a lit speed announcement
 */
public record AspectCode(
    int code,
    String name,
    Origin origin,
    Authority authority,
    int blocks,
    OptionalInt speedKmh,
    OptionalInt announcedKmh,
    boolean needsAnnouncement) {

  /** Where a code comes from. The official EULYNX aspect table is not public. */
  public enum Origin {
    /** Several independent EULYNX implementations agree on it. */
    EULYNX,
    /** One implementation or one country's sources have it, or they name it differently. */
    EULYNX_UNCONFIRMED,
    /** This project's own. */
    PROJECT
  }
}
