package lineside.etcs.obu.internal.braking;

/**
 * The times that separate the supervision limits of one target (3.13.9.3).
 *
 * @param tractionS T_traction
 * @param coastingS T_berem
 * @param beforeSbdS T_bs1
 * @param beforeEbiS T_bs2
 * @param indicationS T_indication
 */
record Delays(
    double tractionS, double coastingS, double beforeSbdS, double beforeEbiS, double indicationS) {
  /** T_warning (A.3.1). */
  static final double WARNING_S = 2;

  /** T_driver (A.3.1). */
  static final double DRIVER_S = 4;

  /** T_bs2_locked (A.3.10.4). */
  private static final double LOCKED_S = 2;

  /** 3.13.9.3.6.2. */
  private static final double MIN_INDICATION_S = 5;

  /** With the share of T_bs that the service brake feedback leaves: 1 until the driver brakes. */
  static Delays of(BrakeModel model, double targetSpeedMps, double buildUpShare) {
    if (!model.feedbackAvailable() || !model.serviceBrakeAvailable()) {
      return withoutFeedback(model, targetSpeedMps);
    }
    double reducedS = model.serviceBuildUpS(targetSpeedMps) * buildUpShare;
    return derive(model, targetSpeedMps, reducedS, Math.max(reducedS, LOCKED_S));
  }

  /** 3.13.9.3.3.3 and 3.13.9.3.3.5. */
  static Delays withoutFeedback(BrakeModel model, double targetSpeedMps) {
    double serviceS = model.serviceBrakeAvailable() ? model.serviceBuildUpS(targetSpeedMps) : 0;
    return derive(model, targetSpeedMps, serviceS, serviceS);
  }

  private static Delays derive(
      BrakeModel model, double targetSpeedMps, double beforeSbdS, double beforeEbiS) {
    double tractionS = model.train().tractionCutOffS();
    if (model.train().equipment().tractionCutOffCommand()) {
      tractionS = Math.max(tractionS - (WARNING_S + beforeEbiS), 0); // 3.13.9.3.2.3
    }
    double coastingS = Math.max(model.emergencyBuildUpS(targetSpeedMps) - tractionS, 0);
    double indicationS =
        model.feedbackAvailable()
            ? MIN_INDICATION_S
            : Math.max(0.8 * model.serviceBuildUpS(targetSpeedMps), MIN_INDICATION_S);
    return new Delays(tractionS, coastingS, beforeSbdS, beforeEbiS, indicationS + DRIVER_S);
  }
}
