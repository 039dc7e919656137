package lineside.etcs.obu.internal.braking;

import java.util.OptionalDouble;
import lineside.etcs.obu.monitoring.TargetKind;
import org.jspecify.annotations.Nullable;

/**
 * The curves of one target (3.13.8.3 to 3.13.8.5) and the limits that follow from them (3.13.9.3).
 * The curves are calculated once; each question to them is a binary search.
 *
 * <p>{@code buildUpShare} is the share of T_bs that {@link ServiceBrakeFeedback} leaves, else 1.
 */
public final class TargetCurves {
  /** The most that the train is taken to accelerate without traction (3.13.9.3.2.9). */
  private static final double MAX_COASTING_MPS2 = 0.4;

  private final Target target;
  private final BrakeModel model;
  private final BrakingCurve curve;
  private final @Nullable BrakingCurve guidance;
  private final Delays undisturbed;

  /** The speed at which the full brake sets in, and the distance run until then. */
  private record BuildUp(double speedMps, double distanceM) {}

  TargetCurves(Target target, BrakeModel model, Decelerations.Profiles profiles) {
    this.target = target;
    this.model = model;
    double atM = target.locationM();
    double speedMps = target.speedMps();
    if (target.kind().hasCeiling()) {
      double crossingMps = CeilingMargin.EMERGENCY_BRAKE.above(speedMps);
      curve = BrakingCurve.through(profiles.safe(), atM, crossingMps, speedMps);
    } else {
      curve =
          BrakingCurve.endingAt(isEndOfAuthority() ? profiles.expected() : profiles.safe(), atM, 0);
    }
    undisturbed = Delays.of(model, speedMps, 1);
    // 3.13.8.5.2. The foot stays put when the driver brakes, so that the curve can be kept.
    double footM = target.kind().endsAuthority() ? atM : permittedAtTargetSpeedM(1);
    guidance =
        profiles.normal().isPresent() && Double.isFinite(footM)
            ? BrakingCurve.endingAt(profiles.normal().get(), footM, speedMps)
            : null;
  }

  /** The target. */
  public Target target() {
    return target;
  }

  /** Whether the curve is the SBD, which the estimated front end is held against. */
  public boolean isEndOfAuthority() {
    return target.kind() == TargetKind.END_OF_AUTHORITY;
  }

  /** The location of the SBD (for the EOA) or EBD at a speed; minus infinity if there is none. */
  public double decelerationCurveM(double speedMps) {
    return curve.locationAt(speedMps);
  }

  /** The location of the guidance curve at a speed, where one is used. */
  public OptionalDouble guidanceCurveM(double speedMps) {
    return guidance == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(guidance.locationAt(speedMps));
  }

  /** The limits for a train that moves so. */
  public Limits limits(Motion motion, double buildUpShare) {
    return limits(motion, delays(buildUpShare));
  }

  private Limits limits(Motion motion, Delays delays) {
    double speedMps = motion.speedMps();
    double serviceM = serviceBrakeM(motion, delays);
    double permittedM = serviceM - speedMps * Delays.DRIVER_S; // 3.13.9.3.5.1
    if (guidance != null) {
      permittedM = Math.min(permittedM, guidance.locationAt(speedMps)); // 3.13.9.3.5.4
    }
    return new Limits(
        permittedM - speedMps * delays.indicationS(), // 3.13.9.3.6.1
        permittedM,
        serviceM - speedMps * Delays.WARNING_S, // 3.13.9.3.4.1
        serviceM,
        isEndOfAuthority() ? Double.POSITIVE_INFINITY : serviceM + speedMps * delays.beforeEbiS());
  }

  /** The Indication limit for a speed, as the trackside can predict it (3.13.11.3). */
  public double predictableIndicationM(double speedMps) {
    Delays delays = Delays.withoutFeedback(model, target.speedMps());
    return limits(Motion.presumed(speedMps), delays).indicationM();
  }

  /** The Permitted limit for the target speed (3.13.9.3.5.10). */
  public double permittedAtTargetSpeedM(double buildUpShare) {
    double speedMps = target.speedMps();
    return serviceBrakeM(Motion.presumed(speedMps), delays(buildUpShare))
        - speedMps * Delays.DRIVER_S;
  }

  /** The Permitted speed to display with the front end at a location (3.13.9.3.5.5 to 8). */
  public double permittedMps(double frontM, Motion motion, double buildUpShare) {
    double speedMps =
        speedAhead(frontM + motion.speedMps() * Delays.DRIVER_S, motion, delays(buildUpShare));
    if (guidance != null) {
      speedMps = Math.min(speedMps, guidance.speedAt(frontM));
    }
    return Math.max(speedMps, target.speedMps());
  }

  /** The SBI speed to display with the front end at a location (3.13.9.3.3.7 and 8). */
  public double interventionMps(double frontM, Motion motion, double buildUpShare) {
    double speedMps = speedAhead(frontM, motion, delays(buildUpShare));
    return isEndOfAuthority()
        ? speedMps
        : Math.max(speedMps, CeilingMargin.SERVICE_BRAKE.above(target.speedMps()));
  }

  /**
   * The release speed that this target allows a train tripped at a location: the highest from which
   * the emergency brake still keeps to the EBD, and at least the target speed (3.13.9.4.8.2).
   */
  public double releaseMps(double tripM, double underReadingMps, double buildUpShare) {
    Delays delays = delays(buildUpShare);
    return SpeedSearch.highest(
        target.speedMps(),
        speedMps -> {
          double errorMps = Math.max(Motion.presumed(speedMps).underReadingMps(), underReadingMps);
          BuildUp buildUp = buildUp(new Motion(speedMps, errorMps, 0), delays, 0);
          return tripM + buildUp.distanceM() <= curve.locationAt(buildUp.speedMps());
        });
  }

  private Delays delays(double buildUpShare) {
    return buildUpShare == 1 ? undisturbed : Delays.of(model, target.speedMps(), buildUpShare);
  }

  /** SBI1 (3.13.9.3.3.1), or SBI2 (3.13.9.3.3.2) by way of the EBI (3.13.9.3.2.12). */
  private double serviceBrakeM(Motion motion, Delays delays) {
    double speedMps = motion.speedMps();
    if (isEndOfAuthority()) {
      return curve.locationAt(speedMps) - speedMps * delays.beforeSbdS();
    }
    BuildUp buildUp = buildUp(motion, delays, target.speedMps());
    return curve.locationAt(buildUp.speedMps())
        - buildUp.distanceM()
        - speedMps * delays.beforeEbiS();
  }

  /**
   * The speed whose SBI lies at a location, given the delays of the present speed; 0 at the foot.
   */
  private double speedAhead(double fromM, Motion motion, Delays delays) {
    double speedMps = motion.speedMps();
    if (isEndOfAuthority()) {
      return curve.speedAt(fromM + speedMps * delays.beforeSbdS());
    }
    BuildUp buildUp = buildUp(motion, delays, 0);
    double atM = fromM + speedMps * delays.beforeEbiS() + buildUp.distanceM();
    return atM >= curve.footM() ? 0 : curve.speedAt(atM) - (buildUp.speedMps() - speedMps);
  }

  /** V_bec and D_bec (3.13.9.3.2.10); with no floor, D_bedisplay (3.13.9.3.3.8). */
  private BuildUp buildUp(Motion motion, Delays delays, double floorMps) {
    double accelerationMps2 = Math.max(0, motion.accelerationMps2());
    double startMps = motion.speedMps() + model.speedCompensationMps(motion);
    double tractionGainMps = accelerationMps2 * delays.tractionS();
    double coastingGainMps = Math.min(accelerationMps2, MAX_COASTING_MPS2) * delays.coastingS();
    double afterTractionMps = Math.max(startMps + tractionGainMps, floorMps);
    return new BuildUp(
        afterTractionMps + coastingGainMps,
        Math.max(startMps + tractionGainMps / 2, floorMps) * delays.tractionS()
            + (afterTractionMps + coastingGainMps / 2) * delays.coastingS());
  }
}
