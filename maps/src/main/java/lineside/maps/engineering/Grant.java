package lineside.maps.engineering;

import java.util.OptionalInt;
import lineside.maps.LightSignal;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;

/**
 * What one movement authority allows.
 *
 * @param speedKmh V_MAIN; 0 is the trip order of a signal at stop (Subset-026 3.11.6.4)
 * @param endSpeedKmh above 0 for a limit of authority
 */
record Grant(Ending ending, int speedKmh, int endSpeedKmh, boolean onSight) {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  /** The authority ends at the signal itself, which is all that infill can say (3.11.6.5). */
  static Grant stop(Outlook outlook) {
    return new Grant(outlook.here(), 0, 0, false);
  }

  static Grant toNextSignal(Outlook outlook) {
    return new Grant(outlook.first(), NO_LIMIT, 0, false);
  }

  /** What a main signal's own aspect grants. */
  static Grant at(LightSignal signal, AspectMeaning meaning, Outlook outlook) {
    if (meaning.authority().compareTo(Authority.ON_SIGHT) < 0) {
      return stop(outlook);
    }
    int speedKmh = lowest(meaning.speedKmh(), signal);
    boolean onSight = meaning.authority() == Authority.ON_SIGHT;
    if (onSight
        || meaning.blocks() < 2
        || !signal.announces()
        || outlook.second().equals(outlook.first())) {
      return new Grant(outlook.first(), speedKmh, 0, onSight);
    }
    LightSignal next = outlook.nextMain().flatMap(it -> it.point().signal()).orElseThrow();
    int nextKmh = lowest(meaning.announcedKmh(), next);
    // V_MAIN cannot change at the next signal, so a lower speed from there is a limit of authority.
    return nextKmh < speedKmh
        ? new Grant(outlook.first(), speedKmh, nextKmh, false)
        : new Grant(outlook.second(), speedKmh, 0, false);
  }

  /** What a distant signal's aspect promises of the main signal, whose outlook this is. */
  static Grant announced(LightSignal main, AspectMeaning distant, Outlook outlook) {
    return distant.authority() == Authority.PROCEED && distant.blocks() >= 2
        ? new Grant(outlook.first(), lowest(distant.announcedKmh(), main), 0, false)
        : stop(outlook);
  }

  private static int lowest(OptionalInt shownKmh, LightSignal signal) {
    return (int) Math.min(shownKmh.orElse(NO_LIMIT), signal.boardSpeedKmh().orElse(NO_LIMIT));
  }
}
