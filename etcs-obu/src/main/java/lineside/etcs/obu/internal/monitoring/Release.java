package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.TargetCurves;

/**
 * The release speed in force, and the start of its monitoring (3.13.9.4).
 *
 * @param toStartM from the front end that counts to the start location; negative once passed
 */
record Release(double speedMps, double toStartM) {
  static Optional<Release> of(
      MonitoringInput input,
      SpeedProfile profile,
      List<TargetCurves> targets,
      double buildUpShare) {
    Authority authority = input.authority();
    ReleaseSpeed.Source source = authority.releaseSpeed().source();
    if (source == ReleaseSpeed.Source.NONE || authority.speedAtEndMps() > 0) {
      return Optional.empty();
    }
    TrainState state = input.state();
    double tripM = state.reference().tripM(authority.endM(), state.front());
    boolean calculated = source == ReleaseSpeed.Source.CALCULATED;
    List<TargetCurves> concerned = new ArrayList<>();
    for (TargetCurves curves : targets) {
      double atM = curves.target().locationM();
      if (curves.target().kind().endsAuthority()
          || (calculated && atM >= tripM && atM <= authority.supervisedM())) {
        concerned.add(curves);
      }
    }
    double speedMps =
        switch (source) {
          case CALCULATED -> calculate(concerned, tripM, state.motion(), buildUpShare);
          case NATIONAL -> input.national().speeds().releaseMps();
          case FIXED, NONE -> authority.releaseSpeed().fixedMps();
        };
    Start presumed = Start.of(concerned, speedMps, state.front(), buildUpShare);
    speedMps = Math.min(speedMps, profile.lowestMps(presumed.atM(), tripM)); // 3.13.9.4.9
    return Optional.of(
        new Release(
            speedMps, Start.of(concerned, speedMps, state.front(), buildUpShare).remainingM()));
  }

  /** 3.13.9.4.8. */
  private static double calculate(
      List<TargetCurves> concerned, double tripM, Motion motion, double buildUpShare) {
    return concerned.stream()
        .filter(curves -> !curves.isEndOfAuthority())
        .mapToDouble(curves -> curves.releaseMps(tripM, motion.underReadingMps(), buildUpShare))
        .min()
        .orElse(0);
  }

  /** The SBI limit for the release speed that the train will reach first (3.13.9.4.7). */
  private record Start(double atM, double remainingM) {
    static Start of(List<TargetCurves> concerned, double speedMps, FrontEnd front, double share) {
      Start first = new Start(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
      for (TargetCurves curves : concerned) {
        if (curves.target().speedMps() <= speedMps) {
          double atM = curves.limits(Motion.presumed(speedMps), share).serviceBrakeM();
          if (atM - front.against(curves) < first.remainingM) {
            first = new Start(atM, atM - front.against(curves));
          }
        }
      }
      return first;
    }
  }
}
