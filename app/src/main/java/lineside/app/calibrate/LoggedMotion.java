package lineside.app.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lineside.localization.Fix;
import lineside.per.internal.calibration.Motion;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;

/** Speed and curvature from fixes alone, on a clock that starts at the first. */
final class LoggedMotion {
  /** Shorter steps are mostly noise, and would add up to metres while the train stands. */
  private static final double MIN_STEP_M = 4;

  private static final double MAX_STEP_M = 60;
  private static final double SPEED_WINDOW_S = 0.9;

  private final List<Fix> fixes;
  private final double[] timesS;
  private final List<Fix> path = new ArrayList<>();
  private final double[] pathM;
  private final double[] fixM;

  private LoggedMotion(List<Fix> fixes) {
    this.fixes = fixes;
    timesS = fixes.stream().mapToDouble(fix -> fix.secondsSince(fixes.get(0).time())).toArray();
    fixM = new double[fixes.size()];
    double[] stepsM = new double[fixes.size()];
    path.add(fixes.get(0));
    for (int i = 1; i < fixM.length; i++) {
      double stepM = fixes.get(i).distanceM(path.get(path.size() - 1));
      fixM[i] = stepsM[path.size() - 1] + stepM;
      if (stepM >= MIN_STEP_M) {
        stepsM[path.size()] = fixM[i];
        path.add(fixes.get(i));
      }
    }
    pathM = Arrays.copyOf(stepsM, path.size());
  }

  static List<Motion> of(List<Fix> fixes) {
    LoggedMotion log = new LoggedMotion(fixes);
    List<Motion> motions = new ArrayList<>();
    for (int i = 0; i < fixes.size(); i++) {
      if (i == 0 || log.timesS[i] > log.timesS[i - 1]) {
        motions.add(new Motion(log.timesS[i], log.speedMps(i), log.bendM(i)));
      }
    }
    return motions;
  }

  private double speedMps(int index) {
    if (fixes.get(index).speedMps().isPresent()) {
      return fixes.get(index).speedMps().getAsDouble();
    }
    int from = index;
    int to = index;
    while (from > 0 && timesS[index] - timesS[from] < SPEED_WINDOW_S) {
      from--;
    }
    while (to < timesS.length - 1 && timesS[to] - timesS[index] < SPEED_WINDOW_S) {
      to++;
    }
    return fixes.get(from).distanceM(fixes.get(to)) / (timesS[to] - timesS[from]);
  }

  private double bendM(int index) {
    LocalFrame frame = new LocalFrame(place(fixes.get(index)));
    List<Vector3> ahead = new ArrayList<>();
    for (double aheadM : new double[] {10, 35, 60}) {
      at(fixM[index] + aheadM, frame).ifPresent(ahead::add);
    }
    if (ahead.size() < 3) {
      return Double.NaN;
    }
    Vector3 chord = ahead.get(2).minus(ahead.get(0));
    return chord.cross(ahead.get(1).minus(ahead.get(0))).z() / chord.length();
  }

  private Optional<Vector3> at(double alongM, LocalFrame frame) {
    int found = Arrays.binarySearch(pathM, alongM);
    int after = found < 0 ? -found - 1 : found;
    if (after == 0 || after == pathM.length || pathM[after] - pathM[after - 1] > MAX_STEP_M) {
      return Optional.empty();
    }
    Vector3 from = frame.toLocal(place(path.get(after - 1)));
    Vector3 to = frame.toLocal(place(path.get(after)));
    double share = (alongM - pathM[after - 1]) / (pathM[after] - pathM[after - 1]);
    return Optional.of(from.plus(to.minus(from).times(share)));
  }

  private static GeoPoint place(Fix fix) {
    return new GeoPoint(fix.latitudeDeg(), fix.longitudeDeg(), 0);
  }
}
