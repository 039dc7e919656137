package lineside.etcs.obu.internal.braking;

import java.util.Arrays;
import lineside.etcs.obu.train.StepFunction;

/**
 * A brake deceleration curve: arcs of parabola that meet wherever the deceleration changes
 * (3.13.8.1.3). The square of the speed is linear between two nodes, so only nodes are kept.
 *
 * <p>On a slope that the brake cannot hold, the true curve rises towards its target and a speed has
 * several locations. This curve then stays at the lowest speed met so far, which is the safe side.
 */
final class BrakingCurve {
  // Nodes run from the foot backwards: locations fall and squared speeds never do.
  private double[] locationsM = new double[16];
  private double[] squares = new double[16];
  private int nodes;

  /** The deceleration in rear of the last node; 0 where no higher speed can be braked from. */
  private double tailMps2;

  private BrakingCurve() {}

  /** The curve that reaches a speed at a location, and ends there. */
  static BrakingCurve endingAt(DecelerationProfile profile, double locationM, double speedMps) {
    return through(profile, locationM, speedMps, speedMps);
  }

  /** The curve that crosses a speed at a location, and goes on down to the speed of its foot. */
  static BrakingCurve through(
      DecelerationProfile profile, double locationM, double speedMps, double footSpeedMps) {
    BrakingCurve curve = new BrakingCurve();
    curve.add(locationM, speedMps * speedMps);
    curve.extendToFoot(profile, footSpeedMps * footSpeedMps);
    curve.reverse();
    for (int zone = profile.zoneAt(locationM); zone >= 0; zone--) {
      curve.extendBack(profile.steps(zone), profile.startM(zone));
    }
    return curve;
  }

  /** Where the curve has its lowest speed. */
  double footM() {
    return locationsM[0];
  }

  /** d(V): the first location where the curve is down to a speed; the foot for any below it. */
  double locationAt(double speedMps) {
    double square = speedMps * speedMps;
    if (square < squares[0]) {
      return locationsM[0];
    }
    int low = 0;
    int high = nodes;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (squares[middle] <= square) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (high == nodes) {
      return tailMps2 > 0
          ? locationsM[low] - (square - squares[low]) / (2 * tailMps2)
          : Double.NEGATIVE_INFINITY;
    }
    double share = (square - squares[low]) / (squares[high] - squares[low]);
    return locationsM[low] + share * (locationsM[high] - locationsM[low]);
  }

  /** V(d); beyond the foot, the speed of the foot. */
  double speedAt(double locationM) {
    if (locationM >= locationsM[0]) {
      return Math.sqrt(squares[0]);
    }
    int low = 0;
    int high = nodes;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (locationsM[middle] > locationM) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double slope =
        high == nodes
            ? 2 * tailMps2
            : (squares[high] - squares[low]) / (locationsM[low] - locationsM[high]);
    return Math.sqrt(squares[low] + slope * (locationsM[low] - locationM));
  }

  private void extendToFoot(DecelerationProfile profile, double footSquare) {
    int zone = profile.zoneAt(locationsM[0]);
    while (squares[nodes - 1] > footSquare) {
      double atM = locationsM[nodes - 1];
      double square = squares[nodes - 1];
      if (atM >= profile.endM(zone)) {
        zone++;
      }
      StepFunction steps = profile.steps(zone);
      int step = stepBelow(steps, square);
      double deceleration = steps.value(step);
      double goal = Math.max(footSquare, squared(steps.lowerLimit(step)));
      if (deceleration <= 0) {
        add(atM, footSquare);
      } else {
        follow(deceleration, goal, profile.endM(zone));
      }
    }
  }

  /** Goes back through one zone, from the last node. */
  private void extendBack(StepFunction steps, double startM) {
    while (locationsM[nodes - 1] > startM) {
      double square = squares[nodes - 1];
      int below = stepBelow(steps, square);
      int above = square == squared(steps.upperLimit(below)) ? below + 1 : below;
      if (steps.value(above) > 0) {
        double goal = squared(steps.upperLimit(above));
        if (Double.isInfinite(goal) && Double.isInfinite(startM)) {
          tailMps2 = steps.value(above);
          return;
        }
        follow(steps.value(above), goal, startM);
      } else if (steps.value(below) < 0 && square > 0) {
        follow(steps.value(below), squared(steps.lowerLimit(below)), startM);
        flattenTowardsFoot();
      } else if (Double.isInfinite(startM)) {
        return;
      } else {
        add(startM, square);
      }
    }
  }

  /** Adds the arc from the last node to a squared speed, or to a border if that comes first. */
  private void follow(double decelerationMps2, double goalSquare, double borderM) {
    double atM = locationsM[nodes - 1];
    double square = squares[nodes - 1];
    double runM = (square - goalSquare) / (2 * decelerationMps2);
    if (Math.abs(runM) <= Math.abs(borderM - atM)) {
      add(atM + runM, goalSquare);
    } else {
      add(borderM, Math.max(0, square - 2 * decelerationMps2 * (borderM - atM)));
    }
  }

  /** The last node is slower than some ahead of it: caps those at its speed. */
  private void flattenTowardsFoot() {
    nodes--;
    double dipM = locationsM[nodes];
    double dip = squares[nodes];
    while (nodes > 0 && squares[nodes - 1] > dip) {
      nodes--;
    }
    if (nodes == 0) {
      add(locationsM[0], dip);
    } else if (squares[nodes] > dip) {
      int ahead = nodes - 1;
      double share = (dip - squares[ahead]) / (squares[nodes] - squares[ahead]);
      add(locationsM[ahead] + share * (locationsM[nodes] - locationsM[ahead]), dip);
    }
    add(dipM, dip);
  }

  private static int stepBelow(StepFunction steps, double square) {
    int step = 0;
    while (square > squared(steps.upperLimit(step))) {
      step++;
    }
    return step;
  }

  private static double squared(double speedMps) {
    return speedMps * speedMps;
  }

  private void add(double locationM, double square) {
    if (nodes == locationsM.length) {
      locationsM = Arrays.copyOf(locationsM, 2 * nodes);
      squares = Arrays.copyOf(squares, 2 * nodes);
    }
    locationsM[nodes] = locationM;
    squares[nodes++] = square;
  }

  private void reverse() {
    double[] forwardM = Arrays.copyOf(locationsM, nodes);
    double[] forwardSquares = Arrays.copyOf(squares, nodes);
    nodes = 0;
    for (int node = forwardM.length - 1; node >= 0; node--) {
      add(forwardM[node], forwardSquares[node]);
    }
  }
}
