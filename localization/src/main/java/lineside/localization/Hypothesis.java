package lineside.localization;

import java.util.List;
import java.util.OptionalDouble;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;

/**
 * One account of where the train has run, and of which fixes to believe.
 *
 * @param place where the last fix that it used put the antenna
 * @param sense 1 while the train moves along its axis, -1 against it
 * @param signalCost what its weight now holds for running against the signals
 * @param origin equal among hypotheses whose distances count from the same point
 * @param weight the logarithm of its probability, up to a constant
 */
record Hypothesis(
    Place place,
    Motion motion,
    Sideways sideways,
    Credit credit,
    int sense,
    double signalCost,
    int origin,
    double weight) {

  static final double REVERSAL_COST = 5;
  static final double MAX_SPEED_MPS = 110;

  /** A wild fix is anywhere within some 60 m by 60 m. */
  private static final double WILD_LOG_DENSITY = -8.2;

  /** A wild or wrong speed is anywhere within some 20 m/s. */
  private static final double WILD_SPEED_LOG_DENSITY = -3;

  private static final double MIN_SPEED_LOG_DENSITY = -7;
  private static final double GATE_SIGMAS = 5;

  private static final double CONTRARY_MPS = 1.5;
  private static final double WANDER_M = 8;
  private static final double WANDER_STEP_M = 1.5;
  private static final double WANDER_LASTS_S = 60;

  /** Satellites are not seen in a tunnel; a shorter one is a bridge, which a receiver rides out. */
  private static final double MIN_TUNNEL_M = 100;

  /** Hypotheses with the same key have the same future, and are merged. */
  record Key(DirectedTrack track, int sense, Trust trust) {}

  /** A train first seen here, with the weight of that projection. */
  static Hypothesis seenAt(
      Place place, Projection projection, PreparedFix seen, int sense, Credit credit, int origin) {
    Direction axis = place.step.track.direction();
    double distanceM = projection.distanceOn(place.step);
    boolean sound = credit.trust() == Trust.SOUND;
    Motion motion = Motion.seenAt(distanceM, sound ? seen.error() : wandering(seen.error()));
    OptionalDouble speedMps = seen.speedMps(projection, axis, sense);
    if (speedMps.isPresent()) {
      motion = motion.withSpeed(speedMps.getAsDouble(), seen.speedDeviationMps()).motion();
    }
    double rightM = axis.sign() * projection.rightM();
    var across =
        Sideways.unknown().with(rightM, seen.error(), projection.track(), seen.timeS(), distanceM);
    double weight =
        sound
            ? across.logDensity()
            : new Gaussian.Surprise(rightM, WANDER_M * WANDER_M).logDensity()
                - Trust.WANDERING.costAfter(Trust.SOUND);
    return new Hypothesis(
            place,
            motion.after(seen.lagS()),
            sound ? across.sideways() : Sideways.unknown(),
            credit,
            sense,
            0,
            origin,
            weight)
        .withSenseOfMotion();
  }

  /** Whether a fix, seen from this track, can be as good as it claims. */
  static boolean canBeSound(PreparedFix seen, Projection projection) {
    return seen.fix().quality() != FixQuality.ESTIMATED
        && !(projection.track().properties().tunnel()
            && projection.track().lengthM() > MIN_TUNNEL_M)
        && Sideways.allows(projection.rightM(), seen.error(), projection.track());
  }

  /** How far from a track a fix may lie and still be of use. */
  static double sightM(FixError error) {
    return 3 * wandering(error).totalM();
  }

  Key key() {
    return new Key(place.step.track, sense, credit.trust());
  }

  Hypothesis with(Motion other, double gain) {
    return new Hypothesis(place, other, sideways, credit, sense, signalCost, origin, weight + gain);
  }

  Hypothesis reversed(double cost) {
    return new Hypothesis(
        place, motion, sideways, credit, -sense, signalCost, origin, weight - cost);
  }

  /** After an odometer sample; both values are magnitudes. */
  Hypothesis withOdometer(double countedM, double speedMps, double say) {
    var updated = motion.withOdometer(sense * countedM, sense * speedMps);
    return with(updated.motion(), say * Math.max(MIN_SPEED_LOG_DENSITY, updated.logDensity()));
  }

  /** Adds every account of a fix that follows from this hypothesis. */
  void explain(PreparedFix seen, Ways ways, List<Hypothesis> accounts) {
    Motion drifted = credit.trust() == Trust.WANDERING ? motion.widenedBy(credit.driftM()) : motion;
    accounts.add(ignoring(seen, drifted));
    double rangeM =
        sightM(seen.error())
            + Math.min(
                GATE_SIGMAS * drifted.distanceDeviationM(),
                MAX_SPEED_MPS * (seen.timeS() - credit.soundS() + 1));
    for (Projection projection : seen.projections()) {
      double expectedM = motion.distanceM();
      for (Reach.Arrival arrival :
          place.waysTo(projection, expectedM - rangeM, expectedM + rangeM)) {
        if (canBeSound(seen, projection)) {
          account(seen, projection, arrival, Trust.SOUND, drifted, ways, accounts);
        }
        account(seen, projection, arrival, Trust.WANDERING, motion, ways, accounts);
      }
    }
  }

  private Hypothesis ignoring(PreparedFix seen, Motion drifted) {
    Motion next = drifted;
    // A drifting receiver still knows roughly how fast it goes; a jumping one does not.
    double paceMps = sense * seen.paceMps().orElse(Double.NaN);
    if (!seen.withOdometer()
        && Math.abs(paceMps - next.speedMps()) < Math.min(10, 1 + 3 * next.speedDeviationMps())) {
      next = next.steeredTo(paceMps, seen.say());
    }
    double fit =
        WILD_LOG_DENSITY + (seen.fix().speedMps().isPresent() ? WILD_SPEED_LOG_DENSITY : 0);
    return new Hypothesis(
        place,
        next,
        sideways,
        credit.after(seen, Trust.WILD, credit.rightM()),
        sense,
        signalCost,
        origin,
        weight + seen.say() * fit - Trust.WILD.costAfter(credit.trust()));
  }

  private void account(
      PreparedFix seen,
      Projection projection,
      Reach.Arrival arrival,
      Trust trust,
      Motion before,
      Ways ways,
      List<Hypothesis> accounts) {
    Step step = arrival.step();
    Direction axis = step.track.direction();
    boolean sound = trust == Trust.SOUND;
    double fit = 0;
    Motion next = before;
    OptionalDouble speedMps = seen.speedMps(projection, axis, sense);
    if (speedMps.isPresent()) {
      var updated =
          next.withSpeed(speedMps.getAsDouble(), seen.speedDeviationMps() * (sound ? 1 : 2));
      fit += Math.max(MIN_SPEED_LOG_DENSITY, updated.logDensity());
      next = updated.motion();
    }
    double measuredM = projection.distanceOn(step) + seen.lagS() * next.speedMps();
    var along = next.withPosition(measuredM, sound ? seen.error() : wandering(seen.error()));
    if (along.sigmas() > GATE_SIGMAS) {
      return;
    }
    fit += along.logDensity();
    // An odometer is a better guide than fixes that wander.
    next = sound || !seen.withOdometer() ? along.motion() : before;
    if ((!sound || credit.mayDrift()) && sense * next.speedMps() < -CONTRARY_MPS) {
      // Fixes that drift cannot show a reversal; a true one is found by a jump.
      return;
    }

    double rightM = axis.sign() * projection.rightM();
    Sideways beside = sideways;
    if (sound) {
      var across =
          sideways.with(rightM, seen.error(), projection.track(), seen.timeS(), next.distanceM());
      fit += across.logDensity();
      beside = across.sideways();
    } else {
      fit += wanderLogDensity(seen, rightM);
    }
    double signals =
        Math.abs(next.speedMps()) > 3 * next.speedDeviationMps()
            ? ways.signalCost(next.speedMps() > 0 ? step.track : step.track.reversed(), signalCost)
            : signalCost;
    double cost = arrival.cost() + trust.costAfter(credit.trust()) + signals - signalCost;
    accounts.add(
        new Hypothesis(
                place.movedTo(step),
                next,
                beside,
                credit.after(seen, trust, rightM),
                sense,
                signals,
                origin,
                weight + seen.say() * fit - cost)
            .withSenseOfMotion());
  }

  private double wanderLogDensity(PreparedFix seen, double rightM) {
    double kept = credit.trust() == Trust.WILD ? 0 : Math.exp(-seen.intervalS() / WANDER_LASTS_S);
    double stepM = wandering(seen.error()).fastM();
    double variance = WANDER_M * WANDER_M * (1 - kept * kept) + 2 * stepM * stepM;
    return new Gaussian.Surprise(rightM - kept * credit.rightM(), variance).logDensity();
  }

  private static FixError wandering(FixError claimed) {
    return new FixError(
        Math.max(WANDER_M, 2 * claimed.slowM()), Math.max(WANDER_STEP_M, 1.5 * claimed.fastM()));
  }

  private Hypothesis withSenseOfMotion() {
    boolean contrary = -sense * motion.speedMps() > Math.max(0.3, 3.5 * motion.speedDeviationMps());
    return contrary && !credit.mayDrift() ? reversed(REVERSAL_COST) : this;
  }
}
