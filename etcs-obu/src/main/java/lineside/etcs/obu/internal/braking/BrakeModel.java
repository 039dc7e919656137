package lineside.etcs.obu.internal.braking;

import java.util.EnumSet;
import java.util.Set;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;

/**
 * How a train brakes on level track, under one set of National Values and with the special brakes
 * that are now active (3.13.6). Lambda and gamma trains look alike from here on.
 */
public final class BrakeModel {
  private static final double GRAVITY_MPS2 = 9.81;

  /** M_rotating_min and M_rotating_max (A.3.1). */
  private static final double MIN_ROTATING_PERCENT = 2;

  private static final double MAX_ROTATING_PERCENT = 15;

  private final TrainData train;
  private final BrakingValues national;
  private final Set<SpecialBrake> emergencyBrakes;
  private final Set<SpecialBrake> serviceBrakes;
  private final Adhesion.Reduced reducedAdhesion;
  private final ByCombination<StepFunction> safe;
  private final ByCombination<StepFunction> service;
  private final double emergencyBuildUpS;
  private final double serviceBuildUpS;
  private final double slowingFactor;

  /** Derives the model; of {@code status} only the active brakes matter. */
  public BrakeModel(TrainData train, BrakingValues national, BrakeStatus status) {
    this.train = train;
    this.national = national;
    Brakes brakes = train.brakes();
    Equipment equipment = train.equipment();
    emergencyBrakes = equipment.forEmergencyBrake(status.active());
    serviceBrakes = equipment.forServiceBrake(status.active());
    boolean additional = equipment.additionalBrakeCounts() && status.additionalBrakeActive();
    reducedAdhesion = national.adhesion().reducedFor(brakes.position(), additional);
    if (train.usesConversionModel()) {
      double percentage = brakes.percentage().orElseThrow();
      safe = ByCombination.always(safeLambda(train, national.factors()));
      service = ByCombination.always(ConversionModel.serviceDeceleration(percentage));
      emergencyBuildUpS =
          national.factors().buildUp()
              * ConversionModel.emergencyBuildUpS(brakes.position(), train.lengthM());
      double referenceS = ConversionModel.serviceBuildUpS(brakes.position(), train.lengthM());
      double ownS =
          brakes.serviceBuildUpS().map(own -> own.select(serviceBrakes)).orElse(referenceS);
      serviceBuildUpS = Math.min(ownS, referenceS); // A.3.9.6
      slowingFactor = ConversionModel.slowingFactor(brakes.position());
    } else {
      BrakingModels models = brakes.models().orElseThrow();
      safe = models.emergency().map(brake -> safeGamma(brake, national.adhesion()));
      service = models.service().map(ServiceBrake::decelerationMps2);
      emergencyBuildUpS = models.emergency().select(emergencyBrakes).buildUpS();
      serviceBuildUpS = models.service().select(serviceBrakes).buildUpS();
      slowingFactor = 1;
    }
  }

  /** 3.13.6.2.1.4, with the conversion model. */
  private static StepFunction safeLambda(TrainData train, CorrectionFactors factors) {
    StepFunction nominal =
        ConversionModel.emergencyDeceleration(train.brakes().percentage().orElseThrow());
    StepFunction bySpeed =
        train.brakes().position() == BrakePosition.PASSENGER_P
            ? factors.passenger().select(nominal.maxUpTo(train.maxSpeedMps()))
            : factors.freight();
    double byLength = factors.length().at(train.lengthM());
    return nominal.combine(bySpeed, (deceleration, kv) -> kv * byLength * deceleration);
  }

  /** 3.13.6.2.1.4, with braking models. */
  private static StepFunction safeGamma(EmergencyBrake brake, Adhesion adhesion) {
    return brake
        .decelerationMps2()
        .combine(brake.dryFactors().get(adhesion.confidenceLevel()), (a, dry) -> a * dry)
        .combine(
            brake.wetFactor(), (a, wet) -> a * (wet + adhesion.availableAdhesion() * (1 - wet)));
  }

  TrainData train() {
    return train;
  }

  /** A_brake_safe(V) where the track takes some special brakes away. */
  StepFunction safeDeceleration(Set<SpecialBrake> lost) {
    return safe.select(decelerating(emergencyBrakes, lost));
  }

  /** A_brake_service(V) where the track takes some special brakes away. */
  StepFunction serviceDeceleration(Set<SpecialBrake> lost) {
    return service.select(decelerating(serviceBrakes, lost));
  }

  private static Set<SpecialBrake> decelerating(Set<SpecialBrake> active, Set<SpecialBrake> lost) {
    Set<SpecialBrake> left = EnumSet.noneOf(SpecialBrake.class);
    left.addAll(active);
    left.removeAll(lost);
    // Table 4: it changes build-up times, but no deceleration.
    left.remove(SpecialBrake.ELECTRO_PNEUMATIC);
    return left;
  }

  /** A_gradient (3.13.4.3.2). */
  double gradientDecelerationMps2(double permille) {
    double rotatingPercent =
        train
            .rotatingMassPercent()
            .orElse(permille > 0 ? MAX_ROTATING_PERCENT : MIN_ROTATING_PERCENT);
    return GRAVITY_MPS2 * permille / (1000 + 10 * rotatingPercent);
  }

  /** A_MAXREDADH (3.13.6.2.1.6). */
  public Adhesion.Reduced reducedAdhesion() {
    return reducedAdhesion;
  }

  /** T_be (3.13.6.2.2.3). */
  public double emergencyBuildUpS(double targetSpeedMps) {
    return emergencyBuildUpS * (targetSpeedMps > 0 ? slowingFactor : 1);
  }

  /** T_bs (3.13.6.3.2.4). */
  public double serviceBuildUpS(double targetSpeedMps) {
    return serviceBuildUpS * (targetSpeedMps > 0 ? slowingFactor : 1);
  }

  /** Whether the service brake may be commanded on the way to a target (3.13.10.4.9). */
  public boolean serviceBrakeAvailable() {
    return train.equipment().serviceBrakeCommand()
        && national.permits(Permission.SERVICE_BRAKE_TO_TARGET);
  }

  /** Whether the service brake feedback is available for use (A.3.10.2). */
  public boolean feedbackAvailable() {
    return train.equipment().feedback().isPresent()
        && national.permits(Permission.SERVICE_BRAKE_FEEDBACK);
  }

  boolean guidanceAvailable() {
    return train.brakes().normalService().isPresent()
        && national.permits(Permission.GUIDANCE_CURVE);
  }

  /** V_delta0 (3.13.9.3.2.1). */
  double speedCompensationMps(Motion motion) {
    return national.permits(Permission.IGNORE_SPEED_INACCURACY) ? 0 : motion.underReadingMps();
  }
}
