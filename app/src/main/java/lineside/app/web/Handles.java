package lineside.app.web;

/**
 * What the user of a simulation has set.
 *
 * @param driving whether the user drives, in place of the scripted driver
 * @param lever from -1, the full service brake, to 1, full power
 * @param timeFactor simulated seconds per second
 */
public record Handles(
    boolean driving, double lever, boolean paused, double timeFactor, boolean ended) {

  /** The slowest that a simulation runs. */
  public static final double MIN_TIME_FACTOR = 0.25;

  /** The fastest. */
  public static final double MAX_TIME_FACTOR = 16;

  /** These handles, with whatever an input of the page moves. */
  Handles moved(Form form) {
    return new Handles(
        form.has("driving") ? form.flag("driving") : driving,
        form.has("lever") ? form.number("lever", -1, 1) : lever,
        form.has("paused") ? form.flag("paused") : paused,
        form.has("time_factor")
            ? form.number("time_factor", MIN_TIME_FACTOR, MAX_TIME_FACTOR)
            : timeFactor,
        ended || (form.has("ended") && form.flag("ended")));
  }
}
