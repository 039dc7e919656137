package lineside.scv;

/** How long a main signal has gone unread while the train is where it should be seen. */
final class Confirmation {
  /** PER is given this long to take a request, or to come back. */
  private static final double PER_ABSENT_S = 1;

  private final ScvSettings settings;
  private double unreadSinceS = Double.POSITIVE_INFINITY;
  private double absentSinceS = Double.POSITIVE_INFINITY;

  Confirmation(ScvSettings settings) {
    this.settings = settings;
  }

  /** Takes each cycle's target aspect, and whether the signal is due to be read. */
  void take(Reading target, boolean due, double timeS) {
    boolean absent = target.doubt().orElse(null) == Withheld.PER_UNAVAILABLE;
    unreadSinceS = since(unreadSinceS, due && !target.isSafe(), timeS);
    absentSinceS = since(absentSinceS, due && absent, timeS);
  }

  /** Whether PER has failed or fallen silent, so that the signal will not be read. */
  boolean isBlind(double timeS) {
    return timeS - absentSinceS >= PER_ABSENT_S;
  }

  /** Whether the time that the settings allow without a safe aspect has run out. */
  boolean isOverdue(double timeS, double distanceM) {
    return timeS - unreadSinceS >= settings.confirmationS()
        && (distanceM > settings.blindM() || Double.isFinite(absentSinceS));
  }

  private static double since(double sinceS, boolean holds, double timeS) {
    return holds ? Math.min(sinceS, timeS) : Double.POSITIVE_INFINITY;
  }
}
