package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.braking.TargetCurves;

/** The estimated front end of the train, within its confidence interval (3.6.4). */
public record FrontEnd(double minSafeM, double estimatedM, double maxSafeM) {
  /** Refuses what is not a number, since no limit would ever compare as passed. */
  public FrontEnd {
    if (Double.isNaN(minSafeM) || !Double.isFinite(estimatedM) || Double.isNaN(maxSafeM)) {
      throw new IllegalArgumentException(
          "not a position: " + minSafeM + ", " + estimatedM + ", " + maxSafeM);
    }
  }

  /** The front end that is held against a target's limits. */
  double against(TargetCurves curves) {
    return curves.isEndOfAuthority() ? estimatedM : maxSafeM;
  }

  double intervalM() {
    return maxSafeM - minSafeM;
  }
}
