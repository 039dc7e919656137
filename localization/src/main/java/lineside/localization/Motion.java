package lineside.localization;

/**
 * The antenna's motion along one way through the network, as an immutable Kalman filter. Distance
 * grows along an axis that is fixed to the train. The slow part of the GNSS error is a state of its
 * own, so that many fixes with the same error do not pass for many independent ones.
 */
final class Motion {
  private static final int DISTANCE = 0;
  private static final int SPEED = 1;
  private static final int ACCELERATION = 2;

  /** The slow GNSS error, in units of its standard deviation. */
  private static final int BIAS = 3;

  /** The distance that the odometer should have counted since its last sample. */
  private static final int COUNT = 4;

  /** The odometer's relative error. */
  private static final int SCALE = 5;

  /** Singer's model; its bound after 30 s unseen covers braking at 1.2 m/s² throughout. */
  private static final double ACCELERATION_MPS2 = 0.6;

  private static final double ACCELERATION_LASTS_S = 10;
  private static final double MAX_ACCELERATION_MPS2 = 1.5;
  private static final double UNKNOWN_SPEED_MPS = 25;
  private static final double UNSEEN_RUN_S = 300;
  private static final double BIAS_LASTS_S = 120;

  /** A mapped line is not quite as long as the real one: m² per metre run. */
  private static final double MAP_LENGTH_NOISE_M = 0.003;

  /** Two deviations are the 5 % that ETCS odometry is commonly allowed. */
  private static final double ODOMETER_SCALE = 0.025;

  private static final double ODOMETER_SCALE_LASTS_M = 5000;
  private static final double ODOMETER_NOISE_M = 0.02;
  private static final double ODOMETER_READING_M = 0.3;
  private static final double SLIP_SCALE = 0.15;
  private static final double GATE_SIGMAS = 4;
  private static final int MAX_STEPS = 60;
  private static final double[] COUNT_ALONE = {0, 0, 0, 0, 1, 0};
  private static final double[] SPEED_ALONE = {0, 1, 0, 0, 0, 0};

  private final Gaussian state;
  private final double biasM;

  /** A filter after a measurement, with the logarithm of that measurement's density. */
  record Updated(Motion motion, double logDensity, double sigmas) {}

  private Motion(Gaussian state, double biasM) {
    this.state = state;
    this.biasM = biasM;
  }

  /** A train seen once, at this distance. */
  static Motion seenAt(double distanceM, FixError error) {
    double unknownM = 1000;
    var state =
        new Gaussian(unknownM, UNKNOWN_SPEED_MPS, ACCELERATION_MPS2, 1, unknownM, ODOMETER_SCALE);
    state.shift(DISTANCE, distanceM);
    return new Motion(state, error.slowM()).withPosition(distanceM, error).motion();
  }

  double distanceM() {
    return state.mean(DISTANCE);
  }

  double speedMps() {
    return state.mean(SPEED);
  }

  double distanceDeviationM() {
    return state.deviation(DISTANCE);
  }

  double speedDeviationMps() {
    return state.deviation(SPEED);
  }

  /** The motion so much later. */
  Motion after(double seconds) {
    if (seconds <= 0) {
      return this;
    }
    Gaussian next = state.copy();
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(seconds));
    for (int i = 0; i < steps; i++) {
      step(next, seconds / steps);
    }
    return new Motion(next, biasM);
  }

  private static void step(Gaussian state, double seconds) {
    double spreadMps = ACCELERATION_MPS2 * Math.sqrt(2 * ACCELERATION_LASTS_S * seconds);
    if (Math.hypot(state.deviation(SPEED), spreadMps) > UNKNOWN_SPEED_MPS) {
      // Unseen for minutes, a train is not taken to run on for ever.
      state.shift(SPEED, state.mean(SPEED) * Math.expm1(-seconds / UNSEEN_RUN_S));
    }
    double speedMps = state.mean(SPEED);
    double runM = Math.abs(speedMps) * seconds;
    double reachM = state.deviation(DISTANCE) + (UNKNOWN_SPEED_MPS + 1) * seconds;
    double kept = Math.exp(-seconds / ACCELERATION_LASTS_S);
    double intoSpeed = ACCELERATION_LASTS_S * (1 - kept);
    double intoDistance = ACCELERATION_LASTS_S * (seconds - intoSpeed);
    double endMps = speedMps + intoSpeed * state.mean(ACCELERATION);
    if (speedMps * endMps < 0) {
      // Brakes stop a train; they do not send it back.
      state.shift(ACCELERATION, -speedMps / intoSpeed - state.mean(ACCELERATION));
    }
    for (int counter : new int[] {DISTANCE, COUNT}) {
      state.accumulate(counter, SPEED, seconds);
      state.accumulate(counter, ACCELERATION, intoDistance);
    }
    state.accumulate(COUNT, SCALE, speedMps * seconds);
    state.accumulate(SPEED, ACCELERATION, intoSpeed);
    state.scale(ACCELERATION, kept);
    if (speedMps * endMps < 0) {
      state.shift(ACCELERATION, -state.mean(ACCELERATION));
    }
    // The change of acceleration within the step, by two-point Gauss quadrature over its time.
    double variance = ACCELERATION_MPS2 * ACCELERATION_MPS2 * (1 - kept * kept) / 2;
    for (double lasted : new double[] {0.211 * seconds, 0.789 * seconds}) {
      double movedM = lasted * lasted / 2;
      state.disturb(variance, movedM, lasted, 1, 0, movedM);
    }
    state.addVariance(DISTANCE, MAP_LENGTH_NOISE_M * runM);
    state.addVariance(COUNT, ODOMETER_NOISE_M * runM);
    state.relax(BIAS, Math.exp(-seconds / BIAS_LASTS_S), 1);
    state.relax(SCALE, Math.exp(-runM / ODOMETER_SCALE_LASTS_M), ODOMETER_SCALE);
    state.limit(SPEED, UNKNOWN_SPEED_MPS);
    state.limit(DISTANCE, reachM);
  }

  /** With a fix at this distance. */
  Updated withPosition(double measuredM, FixError error) {
    Gaussian next = state.copy();
    // When the size of the error changes, its cause has changed too.
    next.relax(BIAS, Math.min(biasM, error.slowM()) / Math.max(biasM, error.slowM()), 1);
    double[] weights = {1, 0, 0, error.slowM(), 0, 0};
    var surprise = next.update(measuredM, error.fastM() * error.fastM(), weights);
    return new Updated(new Motion(next, error.slowM()), surprise.logDensity(), surprise.sigmas());
  }

  /** With a measured speed, unless that is impossible. */
  Updated withSpeed(double measuredMps, double deviationMps) {
    Gaussian next = state.copy();
    var surprise = next.update(measuredMps, deviationMps * deviationMps, SPEED_ALONE);
    return new Updated(
        surprise.sigmas() > GATE_SIGMAS ? this : new Motion(next, biasM),
        surprise.logDensity(),
        surprise.sigmas());
  }

  /** With what the odometer counted since its last sample, and its speed; both along the axis. */
  Updated withOdometer(double countedM, double measuredMps) {
    Gaussian next = state.copy();
    double noise = ODOMETER_READING_M * ODOMETER_READING_M;
    double deviationMps = 0.15 + 0.01 * Math.abs(measuredMps);
    next.shift(COUNT, -countedM);
    var count = next.update(0, noise, COUNT_ALONE);
    double[] weights = {0, 1, 0, 0, 0, speedMps()};
    var speed = next.update(measuredMps, deviationMps * deviationMps, weights);
    double sigmas = Math.max(count.sigmas(), speed.sigmas());
    if (sigmas > GATE_SIGMAS) {
      // A wheel slips or slides, or the counter was reset: its scale has to be learnt again.
      next = state.copy();
      next.relax(COUNT, 0, ODOMETER_READING_M);
      next.relax(SCALE, 0, SLIP_SCALE);
    }
    return new Updated(new Motion(next, biasM), speed.logDensity(), sigmas);
  }

  /** With the odometer's count starting here. */
  Motion withCountStarted() {
    Gaussian next = state.copy();
    next.relax(COUNT, 0, ODOMETER_READING_M);
    return new Motion(next, biasM);
  }

  /** With the speed steered towards a hint that is not trusted enough to narrow any bound. */
  Motion steeredTo(double hintMps, double seconds) {
    Gaussian next = state.copy();
    double limitMps = MAX_ACCELERATION_MPS2 * seconds;
    next.shift(SPEED, Math.max(-limitMps, Math.min(limitMps, hintMps - speedMps())));
    next.shift(ACCELERATION, -next.mean(ACCELERATION));
    return new Motion(next, biasM);
  }

  /** The same place, left the other way. */
  Motion mirrored() {
    Gaussian next = state.copy();
    next.shift(SPEED, -2 * speedMps());
    next.shift(ACCELERATION, -2 * next.mean(ACCELERATION));
    return new Motion(next, biasM);
  }

  /** With a further, independent error of the distance. */
  Motion widenedBy(double deviationM) {
    if (deviationM == 0) {
      return this;
    }
    Gaussian next = state.copy();
    next.addVariance(DISTANCE, deviationM * deviationM);
    return new Motion(next, biasM);
  }
}
