package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;
import org.jspecify.annotations.Nullable;

/** The train's own track, prepared once for all the pictures that show it. */
public final class TrackAhead {
  /** Rail centres lie one head width further apart than the gauge. */
  static final double RAIL_HEAD_M = 0.07;

  /** A frame placed no better than this was not surveyed, and nor was its track. */
  private static final double SURVEYED_FRAME_M = 0.5;

  private static final double SAME_VERTEX_M = 0.5;
  private static final double SURVEYED_SMOOTHING_M = 4;
  private static final double SKETCH_SMOOTHING_M = 18;

  /** A rougher line was drawn by hand, or runs through a switch that its vertices hardly show. */
  private static final double KINK_M = 0.12;

  /** Vertices further apart than this describe no track (TAURO 11.1.2.2.1 asks for 20 m). */
  private static final double MAX_GAP_M = 500;

  private final LocalFrame frame;
  private final @Nullable CentreLine line;
  private final double gaugeM;
  private final Survey survey;
  private final boolean hasHeights;

  private TrackAhead(GeoPoint origin, List<GeoPoint> vertices, double gaugeM, Survey survey) {
    this.frame = new LocalFrame(origin);
    this.gaugeM = gaugeM;

    List<Vector3> distinct = new ArrayList<>();
    boolean joined = true;
    for (GeoPoint vertex : vertices) {
      Vector3 point = frame.toLocal(vertex);
      Vector3 step = distinct.isEmpty() ? null : point.minus(distinct.get(distinct.size() - 1));
      if (step == null || Math.hypot(step.x(), step.y()) > SAME_VERTEX_M) {
        distinct.add(point);
        joined &= step == null || step.length() < MAX_GAP_M;
      }
    }
    boolean usable = joined && distinct.size() >= 2;
    CentreLine close = usable ? new CentreLine(distinct, SURVEYED_SMOOTHING_M) : null;
    boolean kinked = survey == Survey.SURVEYED && close != null && close.roughnessM() > KINK_M;
    this.survey = kinked ? Survey.SKETCHED : survey;
    line =
        usable && survey == Survey.SKETCHED ? new CentreLine(distinct, SKETCH_SMOOTHING_M) : close;
    // A map without heights is drawn level, and cannot be told from a level line.
    hasHeights = vertices.stream().mapToDouble(GeoPoint::heightM).distinct().count() > 1;
  }

  /** The track of a request. It counts as surveyed if the target's frames are. */
  public static TrackAhead of(DetectionRequest request) {
    List<GeoPoint> vertices = new ArrayList<>(request.vertices());
    Collections.reverse(vertices);
    vertices.addAll(request.surroundings().verticesBeyond());
    boolean surveyed =
        request.frames().stream().allMatch(frame -> frame.acrossBoundM() <= SURVEYED_FRAME_M);
    return new TrackAhead(
        request.frames().get(0).reference(),
        vertices,
        request.surroundings().gaugeM(),
        surveyed ? Survey.SURVEYED : Survey.SKETCHED);
  }

  /** The track through one or more vertices, in the order in which the train meets them. */
  public static TrackAhead of(List<GeoPoint> vertices, double gaugeM, Survey survey) {
    return new TrackAhead(vertices.get(0), vertices, gaugeM, survey);
  }

  /** The frame of the local points that a {@link View} projects. */
  public LocalFrame frame() {
    return frame;
  }

  Optional<CentreLine> line() {
    return Optional.ofNullable(line);
  }

  double railSpacingM() {
    return gaugeM + RAIL_HEAD_M;
  }

  Survey survey() {
    return survey;
  }

  boolean hasHeights() {
    return hasHeights;
  }
}
