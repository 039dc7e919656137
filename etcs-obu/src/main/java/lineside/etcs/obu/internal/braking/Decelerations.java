package lineside.etcs.obu.internal.braking;

import java.util.Optional;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.StepFunction;

/** The decelerations of one train on one track (3.13.6), from which each target gets its curves. */
public final class Decelerations {
  private final BrakeModel model;
  private final Profiles ordinary;
  private final Profiles toTsr;

  /** A_safe, A_expected and, where guidance curves are used, A_normal_service. */
  record Profiles(
      DecelerationProfile safe,
      DecelerationProfile expected,
      Optional<DecelerationProfile> normal) {}

  /** Lays the brake model along the track. */
  public Decelerations(BrakeModel model, TrackProfile track) {
    this.model = model;
    ordinary = profiles(model, track, 0);
    double tsrPermille = track.defaultTsrGradientPermille().orElse(0);
    toTsr = tsrPermille == 0 ? ordinary : profiles(model, track, tsrPermille);
  }

  /** Calculates the curves of a target. */
  public TargetCurves curvesTo(Target target) {
    Profiles profiles = target.kind() == TargetKind.TEMPORARY_RESTRICTION ? toTsr : ordinary;
    return new TargetCurves(target, model, profiles);
  }

  /** A_safe(V, d). */
  public double safeMps2(double speedMps, double locationM) {
    return ordinary.safe().at(speedMps, locationM);
  }

  /** A_expected(V, d). */
  public double expectedMps2(double speedMps, double locationM) {
    return ordinary.expected().at(speedMps, locationM);
  }

  private static Profiles profiles(BrakeModel model, TrackProfile track, double uncoveredPermille) {
    Zones zones = new Zones(track, model.train().lengthM(), uncoveredPermille);
    return new Profiles(
        zones.profile(here -> safe(model, here)),
        zones.profile(here -> expected(model, here)),
        model.guidanceAvailable()
            ? Optional.of(zones.profile(here -> normal(model, here)))
            : Optional.empty());
  }

  /** 3.13.6.2.1.3. */
  static StepFunction safe(BrakeModel model, Zones.Conditions here) {
    double slope = model.gradientDecelerationMps2(here.permille());
    double limit =
        here.reducedAdhesion()
            ? model.reducedAdhesion().maxDecelerationMps2()
            : Double.POSITIVE_INFINITY;
    return model
        .safeDeceleration(here.lostInEmergency())
        .map(brake -> Math.min(brake, limit) + slope);
  }

  /** 3.13.6.3.1.3. */
  static StepFunction expected(BrakeModel model, Zones.Conditions here) {
    double slope = model.gradientDecelerationMps2(here.permille());
    return model.serviceDeceleration(here.lostInService()).map(brake -> brake + slope);
  }

  /** 3.13.6.4.3 and 3.13.6.4.4. */
  private static StepFunction normal(BrakeModel model, Zones.Conditions here) {
    Brakes brakes = model.train().brakes();
    NormalServiceBrake normal = brakes.normalService().orElseThrow();
    double slope = model.gradientDecelerationMps2(here.permille());
    return normal
        .select(brakes.position(), model.serviceDeceleration(here.lostInService()).at(0))
        .combine(
            here.permille() > 0 ? normal.uphillMps2() : normal.downhillMps2(),
            (brake, kn) -> brake + slope - kn * here.permille() / 1000);
  }
}
