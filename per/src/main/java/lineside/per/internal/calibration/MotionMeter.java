package lineside.per.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.rails.View;
import org.jspecify.annotations.Nullable;

/** Measures speed and curvature in a ride's pictures alone. */
public final class MotionMeter {
  /** Pictures this far apart still share ground at 250 km/h, and are metres apart at 50. */
  public static final double INTERVAL_S = 0.16;

  private static final double LONGEST_INTERVAL_S = 0.6;

  private final RailAligner aligner;
  private final UnmappedTrack track;
  private final Map<Long, List<Motion>> bySecond = new TreeMap<>();
  private final TrackBed.Backdrop backdrop = new TrackBed.Backdrop();
  private @Nullable TrackBed last;
  private double lastS;

  /** For a mounted camera on track of this gauge. */
  public MotionMeter(Camera camera, double gaugeM) {
    aligner = new RailAligner(camera, 0);
    track = new UnmappedTrack(gaugeM);
  }

  /** Measures the next picture, best about {@link #INTERVAL_S} after the last. */
  public void add(Picture picture) {
    View view = track.align(aligner, picture);
    if (!view.railsFound()) {
      return;
    }
    TrackBed bed = new TrackBed(picture.luma(), view, backdrop);
    double elapsedS = picture.timeS() - lastS;
    boolean paired = last != null && elapsedS < LONGEST_INTERVAL_S;
    double travelledM =
        last != null && paired ? bed.travelledM(last).orElse(Double.NaN) : Double.NaN;
    double timeS = picture.timeS() - (paired ? elapsedS / 2 : 0);
    bySecond
        .computeIfAbsent((long) timeS, second -> new ArrayList<>())
        .add(new Motion(timeS, Math.abs(travelledM) / elapsedS, view.bendM()));
    last = bed;
    lastS = picture.timeS();
  }

  /** One motion for each second in which rails showed. */
  public List<Motion> motions() {
    return bySecond.values().stream().map(MotionMeter::merged).toList();
  }

  /** A mean, in which the error of each picture cancels between the steps before and after it. */
  private static Motion merged(List<Motion> second) {
    List<Motion> timed = second.stream().filter(each -> !Double.isNaN(each.speedMps())).toList();
    double typicalMps = timed.isEmpty() ? Double.NaN : Quantiles.median(timed, Motion::speedMps);
    List<Motion> agreeing =
        timed.stream()
            .filter(each -> Math.abs(each.speedMps() - typicalMps) < 0.7 + 0.2 * typicalMps)
            .toList();
    boolean measured = 2 * agreeing.size() > timed.size() && 2 * agreeing.size() >= second.size();
    List<Motion> used = measured ? agreeing : second;
    return new Motion(
        used.stream().mapToDouble(Motion::timeS).average().orElseThrow(),
        measured ? used.stream().mapToDouble(Motion::speedMps).average().orElseThrow() : Double.NaN,
        Quantiles.median(second, Motion::bendM));
  }
}
