package lineside.app.sensors;

import java.time.Instant;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * The run's one clock, in seconds from its start. Nothing sets it: GNSS only tells which UTC
 * belongs to its times. Any thread may read it.
 */
public final class RunClock implements DoubleSupplier {
  private record Tie(double timeS, Instant utc, boolean byGnss) {}

  private final LongSupplier nanos;
  private final long startNanos;
  private volatile Tie tie;

  /** A clock on this monotonic counter, which is at {@code start} until GNSS knows better. */
  public RunClock(LongSupplier nanos, Instant start) {
    this.nanos = nanos;
    startNanos = nanos.getAsLong();
    tie = new Tie(0, start, false);
  }

  /** The computer's monotonic clock, from now. */
  public static RunClock start() {
    return new RunClock(System::nanoTime, Instant.now());
  }

  /** The time now. */
  public double nowS() {
    return (nanos.getAsLong() - startNanos) / 1e9;
  }

  @Override
  public double getAsDouble() {
    return nowS();
  }

  /** The UTC of a time, by the latest fix. Unlike the time itself, it follows a receiver's jump. */
  public Instant utc(double timeS) {
    Tie latest = tie;
    return latest.utc().plusNanos(Math.round(1e9 * (timeS - latest.timeS())));
  }

  /** Whether {@link #utc} rests on GNSS, and not on the computer's calendar. */
  public boolean isTied() {
    return tie.byGnss();
  }

  void tie(double timeS, Instant utc) {
    tie = new Tie(timeS, utc, true);
  }
}
