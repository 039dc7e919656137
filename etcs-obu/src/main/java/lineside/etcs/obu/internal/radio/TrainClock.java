package lineside.etcs.obu.internal.radio;

/** T_TRAIN: the run's time in steps of 10 ms, wrapping around at 32 bits (3.16.3.2). */
public final class TrainClock {
  private static final long UNKNOWN = 0xFFFFFFFFL;
  private static final double TICKS_PER_S = 100;

  private long lastTicks = Long.MIN_VALUE;

  /** A stamp for a message sent now, later than every one before (3.16.3.3.2). */
  long stamp(double timeS) {
    lastTicks = Math.max(lastTicks + 1, ticks(timeS));
    if ((lastTicks & UNKNOWN) == UNKNOWN) {
      lastTicks++;
    }
    return lastTicks & UNKNOWN;
  }

  /** The time that a received stamp stands for; never later than now. */
  public static double timeOf(long stamp, double nowS) {
    return nowS - Math.max(0, (int) (ticks(nowS) - stamp)) / TICKS_PER_S;
  }

  /** Compares across a wrap-around (3.16.3.2.3). */
  static boolean isLater(long stamp, long than) {
    return (int) (stamp - than) > 0;
  }

  private static long ticks(double timeS) {
    return Math.round(timeS * TICKS_PER_S);
  }
}
