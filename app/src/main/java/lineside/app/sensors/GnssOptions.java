package lineside.app.sensors;

import java.util.Optional;
import lineside.app.link.Key;
import lineside.per.internal.sensing.Playback;

/**
 * How a GNSS source is read.
 *
 * @param latencyS the least time from a fix's instant to its arrival; a log has none
 * @param timeoutS a source that is silent for this long is connected anew
 * @param key for a {@link GnssSource.Link}
 * @param playback for a {@link GnssSource.Log}
 */
public record GnssOptions(double latencyS, double timeoutS, Optional<Key> key, Playback playback) {
  /** A latency that is usual for receivers, no key, and a log played once from time 0. */
  public static final GnssOptions DEFAULT =
      new GnssOptions(0.05, 3, Optional.empty(), Playback.once(0));

  /** Checks the times. */
  public GnssOptions {
    if (!(latencyS >= 0 && timeoutS > 0 && latencyS + timeoutS < 1000)) {
      throw new IllegalArgumentException("latency or timeout out of range");
    }
  }
}
