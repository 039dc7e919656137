package lineside.etcs.obu.internal.linking;

import java.util.List;
import java.util.Optional;

/**
 * What the chain makes of a passed group.
 *
 * @param link its announcement, if it was found as announced
 * @param errors the breaches that its passage shows, in order
 */
public record Match(Verdict verdict, Optional<Link> link, List<LinkingError> errors) {

  /** Whether the group counts. */
  public enum Verdict {
    /** Found as announced, or no linking is used (3.4.4.4.1). */
    TAKEN,
    /** 3.16.2.4.3. */
    NOT_ANNOUNCED,
    /** 3.16.2.3.1.1. */
    OUTSIDE_WINDOW,
    /** 3.16.2.3.2. */
    WRONG_DIRECTION
  }
}
