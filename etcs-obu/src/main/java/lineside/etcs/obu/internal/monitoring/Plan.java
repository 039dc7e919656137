package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lineside.etcs.obu.internal.braking.BrakeModel;
import lineside.etcs.obu.internal.braking.Decelerations;
import lineside.etcs.obu.internal.braking.PermittedBrakingDistance;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.TargetCurves;
import org.jspecify.annotations.Nullable;

/**
 * The MRSP and the curves of every target. It is kept from cycle to cycle, and when an input
 * changes only what rests on that input is calculated again (3.13.7.3, 3.13.8.2.2).
 */
record Plan(
    MonitoringInput basis,
    BrakeModel model,
    Decelerations decelerations,
    SpeedProfile profile,
    List<TargetCurves> targets) {

  /** The plan for an input, which is {@code old} itself if that still holds. */
  static Plan of(MonitoringInput input, @Nullable Plan old) {
    Map<Target, TargetCurves> known = new HashMap<>();
    BrakeModel model;
    Decelerations decelerations;
    if (old != null && old.brakesAlike(input)) {
      if (old.limitsAlike(input)) {
        return old;
      }
      model = old.model;
      decelerations = old.decelerations;
      old.targets.forEach(curves -> known.put(curves.target(), curves));
    } else {
      model = new BrakeModel(input.train(), input.national().braking(), input.state().brakes());
      decelerations = new Decelerations(model, input.track());
    }
    SpeedProfile profile = SpeedProfile.of(restrictions(input, model), input.train());
    List<Target> targets = new ArrayList<>(input.authority().targets());
    targets.addAll(profile.decreases());
    List<TargetCurves> curves = new ArrayList<>();
    targets.forEach(target -> curves.add(known.computeIfAbsent(target, decelerations::curvesTo)));
    return new Plan(input, model, decelerations, profile, curves);
  }

  private boolean brakesAlike(MonitoringInput input) {
    return Objects.equals(basis.train(), input.train())
        && Objects.equals(basis.national().braking(), input.national().braking())
        && Objects.equals(basis.track(), input.track())
        && basis.state().brakes().sameBrakesAs(input.state().brakes());
  }

  private boolean limitsAlike(MonitoringInput input) {
    return Objects.equals(basis.restrictions(), input.restrictions())
        && Objects.equals(basis.authority(), input.authority())
        && basis.state().reference().antennaM() == input.state().reference().antennaM();
  }

  private static List<SpeedRestriction> restrictions(MonitoringInput input, BrakeModel model) {
    List<SpeedRestriction> all = new ArrayList<>(input.restrictions().speeds());
    for (PermittedBrakingDistance order : input.restrictions().brakingDistances()) {
      double speedMps =
          order.speedMps(model, input.track().slipperyRail(), input.state().reference().antennaM());
      all.add(
          new SpeedRestriction(
              SpeedRestriction.Kind.BRAKING_DISTANCE, order.fromM(), order.toM(), speedMps, false));
    }
    return all;
  }

  /** The list of supervised targets: a decrease of the MRSP leaves it once passed (3.13.8.2.3). */
  List<TargetCurves> supervised(FrontEnd front) {
    List<TargetCurves> ahead = new ArrayList<>(targets.size());
    for (TargetCurves curves : targets) {
      Target target = curves.target();
      if (!target.kind().inSpeedProfile() || target.locationM() > front.maxSafeM()) {
        ahead.add(curves);
      }
    }
    return ahead;
  }
}
