package lineside.simulator.train;

import java.util.Arrays;
import java.util.List;

/** A finished run, which can be asked where the train was at any time. */
public final class Journey {
  private final List<Motion> steps;
  private final double[] timesS;

  /** The steps are in order of time, and there are at least two. */
  public Journey(List<Motion> steps) {
    if (steps.size() < 2) {
      throw new IllegalArgumentException("a journey needs two steps");
    }
    this.steps = List.copyOf(steps);
    timesS = steps.stream().mapToDouble(Motion::timeS).toArray();
  }

  public double endS() {
    return timesS[timesS.length - 1];
  }

  /** Interpolated; before the start and after the end, the first and the last step. */
  public Motion at(double timeS) {
    int found = Arrays.binarySearch(timesS, timeS);
    int next = Math.max(1, Math.min(timesS.length - 1, found < 0 ? -found - 1 : found));
    Motion a = steps.get(next - 1);
    Motion b = steps.get(next);
    double share = Math.max(0, Math.min(1, (timeS - a.timeS()) / (b.timeS() - a.timeS())));
    return new Motion(
        timeS,
        a.distanceM() + share * (b.distanceM() - a.distanceM()),
        a.speedMps() + share * (b.speedMps() - a.speedMps()),
        a.effortMps2() + share * (b.effortMps2() - a.effortMps2()));
  }
}
