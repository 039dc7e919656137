package lineside.app.link.vehicle;

import java.util.Optional;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.files.Node;
import lineside.localization.OdometerSample;
import org.jspecify.annotations.Nullable;

/** Keeps the odometer's distance continuous when its counter restarts, wraps or jumps. */
final class OdometerWatch {
  /** 600 km/h, the highest speed in the ETCS language (Subset-026 7.5.1.160). */
  static final double MAX_SPEED_MPS = 600 / 3.6;

  private static final double MAX_DISTANCE_M = 1e11;

  /** A step may pass what the speeds explain by this much: coarse counters, slip, late stamps. */
  private static final double SLACK_M = 2;

  private static final double SLACK_S = 0.2;
  private static final double MAX_ACCELERATION_MPS2 = 2;

  /** Above this speed a counter cannot turn round between two readings that follow closely. */
  private static final double CRAWL_MPS = 1;

  private final Endpoint endpoint;
  private @Nullable OdometerSample last;
  private long session;
  private double offsetM;

  /** Which way the counter last ran; 0 until it has. */
  private double direction;

  OdometerWatch(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** The sample, unless a newer one has been taken. */
  Optional<OdometerSample> take(Node message, long from, double timeS) {
    message.allowOnly("type", "age_s", "distance_m", "speed_mps");
    double readM = message.get("distance_m").numberIn(-MAX_DISTANCE_M, MAX_DISTANCE_M);
    double speedMps = message.get("speed_mps").numberIn(-MAX_SPEED_MPS, MAX_SPEED_MPS);
    if (last != null) {
      if (timeS <= last.timeS()) {
        return Optional.empty();
      }
      follow(last, new OdometerSample(timeS, readM + offsetM, speedMps), from != session);
    }
    session = from;
    last = new OdometerSample(timeS, readM + offsetM, speedMps);
    return Optional.of(last);
  }

  private void follow(OdometerSample before, OdometerSample now, boolean restarted) {
    double spanS = now.timeS() - before.timeS();
    double stepM = now.distanceM() - before.distanceM();
    double fastMps = Math.max(Math.abs(before.speedMps()), Math.abs(now.speedMps()));
    double slowMps = Math.min(Math.abs(before.speedMps()), Math.abs(now.speedMps()));
    double reachM =
        fastMps * (spanS + SLACK_S) + MAX_ACCELERATION_MPS2 * spanS * spanS / 4 + SLACK_M;
    boolean turned = stepM * direction < 0;
    boolean mayTurn = !restarted && slowMps <= CRAWL_MPS + MAX_ACCELERATION_MPS2 * spanS;
    if (Math.abs(stepM) > reachM || (turned && !mayTurn)) {
      double way = direction != 0 ? direction : Math.signum(now.speedMps());
      offsetM += way * (fastMps + slowMps) / 2 * spanS - stepM;
      endpoint.count(
          Count.ODOMETER_JUMPS,
          1,
          "the odometer jumped by " + Math.round(stepM) + " m; its speed bridges the step");
    } else if (stepM != 0 && fastMps > 0) {
      direction = Math.signum(stepM);
    }
  }
}
