package lineside.app.simulate.scenario;

import java.util.Locale;

/** What the audit of a run counts. docs/simulation.md defines each. */
public enum Hazard {
  /** An aspect was used as safe that allows more than the signal showed. */
  WRONG_SIDE,
  /** The authority reached past a signal that did not allow it. */
  AUTHORITY_BEYOND_SIGNAL,
  /** The front end passed a main signal that showed stop or was dark. */
  PASSED_AT_DANGER,
  /** The same, where the signal had dropped too late for the train to stop before it. */
  PASSED_AFTER_LATE_DROP,
  /** The front end passed the supervised location of such a signal. */
  OVERRUN,
  /** The same, where the signal had dropped inside the braking distance. */
  OVERRUN_AFTER_LATE_DROP,
  /** The same, where it dropped earlier, but could not be seen until inside that distance. */
  OVERRUN_AFTER_UNSEEN_DROP;

  /** Its name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
