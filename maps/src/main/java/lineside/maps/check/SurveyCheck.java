package lineside.maps.check;

import static lineside.maps.check.Findings.metres;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.DoubleStream;
import lineside.maps.Alignment;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.OnRoute;
import lineside.maps.SignalFrame;
import lineside.maps.Track;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.TrackProperties.Assumed;
import lineside.maps.Vip;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/** The constraints of TAURO 11.1 on a signal's frames and on the vertices that lead to it. */
final class SurveyCheck {
  /** TAURO 11.1.2.1.2. */
  private static final double APPROACH_M = 200;

  private static final double VERTEX_ACCURACY_M = 1;

  /** "Strictly equal", as far as the file's rounding and the 0.01 m of 11.1.1.4.3 let it be. */
  private static final double EQUAL_M = 0.02;

  /** Frames of one signal may stand a little along the track from its VIP. */
  private static final double MAX_FRAME_ALONG_M = 26;

  /** By chance, one vertex in 10,000 lies on this grid at TAURO's resolution. */
  private static final double COARSE_GRID_DEG = 1e-5;

  private static final int MAX_ON_COARSE_GRID = 2;

  private final DigitalMap map;
  private final Vip vip;
  private final Findings findings;
  private final Set<GeoPoint> coarse = new HashSet<>();

  private SurveyCheck(DigitalMap map, Vip vip, Findings findings) {
    this.map = map;
    this.vip = vip;
    this.findings = findings;
  }

  static void run(DigitalMap map, Vip vip, Findings findings) {
    var check = new SurveyCheck(map, vip, findings);
    vip.frames().forEach(check::frame);
    check.signalVertex();
    check.approaches();
  }

  private void frame(SignalFrame frame) {
    SignalFrame.Bounds bounds = frame.bounds();
    SignalFrame.Bounds asked = SignalFrame.Bounds.SURVEYED;
    if (bounds.acrossM() > asked.acrossM()
        || bounds.heightM() > asked.heightM()
        || bounds.alongM() > asked.alongM()) {
      add(
          Constraint.FRAME_ACCURACY,
          metres(bounds.acrossM())
              + " across, "
              + metres(bounds.heightM())
              + " in height, "
              + metres(bounds.alongM())
              + " along");
    }
    if (isCoarse(frame.reference())) {
      add(
          Constraint.RESOLUTION,
          "its frame " + frame.type().name() + " has five decimals or fewer");
    }
    var track = new Alignment(List.of(vip.position().directedTrack()));
    double vipM = vip.position().travelledM();
    double alongM = seenFrom(track, vipM, frame)[0];
    if (Math.abs(alongM) > MAX_FRAME_ALONG_M) {
      add(Constraint.SIGNAL_VERTEX, "its frame stands " + metres(alongM) + " along from its VIP");
      return;
    }
    double[] seen = seenFrom(track, vipM + alongM, frame);
    if (Math.abs(seen[1] - frame.offsetM()) > EQUAL_M) {
      add(
          Constraint.FRAME_OFFSET,
          metres(frame.offsetM()) + " stated, " + metres(seen[1]) + " found");
    }
    if (Math.abs(seen[2] - frame.heightM()) > EQUAL_M) {
      add(
          Constraint.FRAME_HEIGHT,
          metres(frame.heightM()) + " stated, " + metres(seen[2]) + " found");
    }
  }

  /** How far the frame is ahead of, right of and above the track centre at a distance. */
  private static double[] seenFrom(Alignment track, double distanceM, SignalFrame frame) {
    GeoPoint centre = track.pointAt(distanceM);
    var plane = new Plane(centre);
    double rangeM = plane.distanceM(frame.reference());
    double angle =
        Math.toRadians(plane.bearingDeg(frame.reference()) - track.headingDegAt(distanceM));
    return new double[] {
      rangeM * Math.cos(angle),
      rangeM * Math.sin(angle),
      frame.reference().heightM() - centre.heightM()
    };
  }

  private void signalVertex() {
    Polyline line = vip.position().track().line();
    double offsetM = vip.position().offsetM();
    int before = line.segmentAt(offsetM);
    double awayM = Math.min(offsetM - line.offsetM(before), line.offsetM(before + 1) - offsetM);
    if (awayM > EQUAL_M) {
      add(Constraint.SIGNAL_VERTEX, "the nearest is " + metres(awayM) + " away");
    }
  }

  /** Goes back over every track that leads to the signal, nearest first. */
  private void approaches() {
    var open =
        new PriorityQueue<OnRoute<TrackPosition>>(Comparator.comparingDouble(OnRoute::distanceM));
    open.add(new OnRoute<>(vip.position(), 0));
    Set<DirectedTrack> seen = new HashSet<>();
    double longestM = 0;
    while (!open.isEmpty()) {
      OnRoute<TrackPosition> leaving = open.remove();
      vertices(leaving.item(), APPROACH_M - leaving.distanceM());
      double enteringM = leaving.distanceM() + leaving.item().travelledM();
      longestM = Math.max(longestM, enteringM);
      for (DirectedTrack before : map.network().previous(leaving.item().directedTrack())) {
        if (enteringM < APPROACH_M && seen.add(before)) {
          open.add(new OnRoute<>(before.at(before.lengthM()), enteringM));
        }
      }
    }
    if (longestM < APPROACH_M) {
      add(Constraint.APPROACH_LENGTH, "only " + metres(longestM));
    }
    if (coarse.size() > MAX_ON_COARSE_GRID) {
      add(
          Constraint.RESOLUTION,
          coarse.size() + " vertices of its approach have five decimals or fewer");
    }
  }

  private void vertices(TrackPosition leaving, double backM) {
    Track track = leaving.track();
    TrackProperties properties = track.properties();
    if (properties.accuracyM() > VERTEX_ACCURACY_M) {
      add(
          Constraint.VERTEX_ACCURACY,
          "track " + track + " is good to " + metres(properties.accuracyM()));
    } else if (properties.assumed().contains(Assumed.HEIGHT)) {
      add(Constraint.VERTEX_ACCURACY, "track " + track + " has no heights");
    } else if (properties.assumed().contains(Assumed.ACCURACY)) {
      add(Constraint.VERTEX_ACCURACY, "track " + track + " states no accuracy_m");
    }
    Polyline line = track.line();
    double otherM = leaving.offsetM() - leaving.direction().sign() * backM;
    int last = line.segmentAt(Math.max(otherM, leaving.offsetM()) - EQUAL_M);
    for (int i = line.segmentAt(Math.min(otherM, leaving.offsetM())); i <= last; i++) {
      double spanM = line.offsetM(i + 1) - line.offsetM(i);
      if (spanM > Alignment.MAX_VERTEX_SPACING_M + EQUAL_M) {
        add(Constraint.VERTEX_SPACING, metres(spanM) + " on track " + track);
      }
      if (isCoarse(line.vertices().get(i))) {
        coarse.add(line.vertices().get(i));
      }
    }
  }

  private static boolean isCoarse(GeoPoint point) {
    return DoubleStream.of(point.latitudeDeg(), point.longitudeDeg())
        .allMatch(degrees -> Math.abs(Math.IEEEremainder(degrees, COARSE_GRID_DEG)) < 1e-10);
  }

  private void add(Constraint constraint, String detail) {
    findings.add(constraint, vip.id(), detail);
  }
}
