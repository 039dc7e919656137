package lineside.app.live.health;

import java.util.OptionalDouble;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.Recorder;
import org.jspecify.annotations.Nullable;

/** Durations in a histogram of fixed size, true to three digits. Adding one never waits. */
public final class Timings {
  private static final long MOST_MICROS = 3_600_000_000L;
  private static final int DIGITS = 3;

  private final Recorder recorder = new Recorder(MOST_MICROS, DIGITS);
  private final Histogram all = new Histogram(MOST_MICROS, DIGITS);
  private @Nullable Histogram spare;
  private volatile double latestMs = Double.NaN;

  public void add(double durationS) {
    recorder.recordValue(Math.max(0, Math.min(MOST_MICROS, Math.round(1e6 * durationS))));
    latestMs = 1000 * Math.max(0, durationS);
  }

  public OptionalDouble latestMs() {
    double ms = latestMs;
    return Double.isNaN(ms) ? OptionalDouble.empty() : OptionalDouble.of(ms);
  }

  public synchronized long count() {
    return gathered().getTotalCount();
  }

  /** The duration that this percentage did not exceed; empty before the first. */
  public synchronized OptionalDouble percentileMs(double percent) {
    return count() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(all.getValueAtPercentile(percent) / 1000.0);
  }

  /** How many did not exceed a duration. */
  public synchronized long countWithin(double limitS) {
    return gathered().getCountBetweenValues(0, Math.round(1e6 * limitS));
  }

  synchronized double sumS() {
    return gathered().getMean() * all.getTotalCount() / 1e6;
  }

  private Histogram gathered() {
    spare = recorder.getIntervalHistogram(spare);
    all.add(spare);
    return all;
  }
}
