package lineside.app.mcap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Follows the numbers of a recording's cycles, and notes where some are missing. */
final class Gaps {
  /** So many cycles are missing before the one at this time. */
  record Gap(long cycles, double resumesS, boolean atStart) {
    String words() {
      return String.format(
          Locale.ROOT,
          atStart
              ? "the first %d cycles of the run are not here, as when its oldest segments were deleted; it starts at %.2f s"
              : "%d cycles are missing before %.2f s",
          cycles,
          resumesS);
    }
  }

  private final List<Gap> all = new ArrayList<>();
  private long next;
  private long cycles;
  private boolean resumed;

  /** Whether the cycle is new; the copy of a segment repeats some. */
  boolean take(long number, double timeS) {
    if (number < next) {
      return false;
    }
    resumed = number > next;
    if (resumed) {
      all.add(new Gap(number - next, timeS, next == 0));
    }
    next = number + 1;
    cycles++;
    return true;
  }

  /** Whether cycles are missing right before the last one taken. */
  boolean justResumed() {
    return resumed;
  }

  long cycles() {
    return cycles;
  }

  List<Gap> all() {
    return List.copyOf(all);
  }
}
