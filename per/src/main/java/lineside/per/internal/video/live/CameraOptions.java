package lineside.per.internal.video.live;

import lineside.per.internal.sensing.Playback;

/**
 * How a live camera is read.
 *
 * @param latencyS the least time from exposure to arrival; a file has none
 * @param timeoutS a camera that sends nothing timely for this long is connected anew
 * @param playback for a file only
 */
public record CameraOptions(double latencyS, double timeoutS, Playback playback) {
  /** A latency that is usual for network cameras, and a file played once from time 0. */
  public static final CameraOptions DEFAULT = new CameraOptions(0.1, 2, Playback.once(0));

  /** Checks the times. */
  public CameraOptions {
    if (!(latencyS >= 0 && timeoutS > 0 && latencyS + timeoutS < 1000)) {
      throw new IllegalArgumentException("latency or timeout out of range");
    }
  }
}
