package lineside.app.live.perception;

import java.util.List;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;

/** The rule that a proceed is safe only while it rests on a recent picture. */
public final class Freshness {
  /** The age of a picture, from its exposure, beyond which it vouches for nothing. */
  public static final double MAX_AGE_S = 0.5;

  /** A picture from the future would stay fresh, and keep out all that follow it. */
  private static final double MAX_LEAD_S = 0.1;

  private Freshness() {}

  static boolean holds(double pictureS, double nowS) {
    return nowS - pictureS <= MAX_AGE_S && pictureS - nowS <= MAX_LEAD_S;
  }

  /**
   * The report as it may leave, given the last picture that PER read. A stale aspect keeps its
   * vector, since it may be more restrictive than the one that the converter remembers.
   */
  static DetectionReport vetted(DetectionReport report, double pictureS) {
    if (report.response().isEmpty() || holds(pictureS, report.timeS())) {
      return report;
    }
    DetectionReport.Response response = report.response().get();
    List<FrameAspect> frames =
        response.frames().stream()
            .map(
                it ->
                    new FrameAspect(
                        it.nidFrameType(),
                        it.vector(),
                        it.safe() && it.vector().equals(SignalVector.STOP)))
            .toList();
    return DetectionReport.active(
        report.timeS(), new DetectionReport.Response(response.nidC(), response.nidVip(), frames));
  }
}
