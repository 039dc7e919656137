package lineside.etcs.obu.internal.braking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;

/**
 * Cuts the track into zones within which the train's front end meets the same gradient, adhesion
 * and brake inhibitions (3.13.4.2, 3.13.5).
 */
final class Zones {
  /** What holds while the front end is in a zone. */
  record Conditions(
      double permille,
      boolean reducedAdhesion,
      Set<SpecialBrake> lostInEmergency,
      Set<SpecialBrake> lostInService) {}

  private final List<Double> startsM = new ArrayList<>();
  private final List<Conditions> conditions = new ArrayList<>();

  Zones(TrackProfile track, double trainLengthM, double uncoveredPermille) {
    List<Gradient> gradients = withoutGaps(track.gradients(), uncoveredPermille);
    for (double startM : borders(track, gradients, trainLengthM)) {
      Conditions here =
          new Conditions(
              lowestUnderTrain(gradients, startM, trainLengthM),
              track.slipperyRail() || slippery(track.reducedAdhesion(), startM, trainLengthM),
              lost(track.inhibitions(), startM, SpecialBrake.Influence.EMERGENCY),
              lost(track.inhibitions(), startM, SpecialBrake.Influence.SERVICE));
      if (conditions.isEmpty() || !here.equals(conditions.get(conditions.size() - 1))) {
        startsM.add(startM);
        conditions.add(here);
      }
    }
  }

  DecelerationProfile profile(Function<Conditions, StepFunction> deceleration) {
    double[] starts = new double[startsM.size()];
    StepFunction[] steps = new StepFunction[starts.length];
    Arrays.setAll(starts, startsM::get);
    Arrays.setAll(steps, zone -> deceleration.apply(conditions.get(zone)));
    return new DecelerationProfile(starts, steps);
  }

  /** 3.13.4.1.3. */
  private static List<Gradient> withoutGaps(List<Gradient> given, double uncoveredPermille) {
    List<Gradient> sorted = new ArrayList<>(given);
    sorted.sort(Comparator.comparingDouble(Gradient::fromM));
    List<Gradient> whole = new ArrayList<>();
    double coveredM = Double.NEGATIVE_INFINITY;
    for (Gradient gradient : sorted) {
      if (gradient.toM() > gradient.fromM()) {
        // Ends that were added up by different sums may miss each other by a rounding error.
        if (gradient.fromM() > coveredM + 1e-6) {
          whole.add(new Gradient(coveredM, gradient.fromM(), uncoveredPermille));
        }
        whole.add(gradient);
        coveredM = Math.max(coveredM, gradient.toM());
      }
    }
    whole.add(new Gradient(coveredM, Double.POSITIVE_INFINITY, uncoveredPermille));
    return whole;
  }

  private static Set<Double> borders(TrackProfile track, List<Gradient> gradients, double lengthM) {
    Set<Double> borders = new TreeSet<>();
    for (Gradient gradient : gradients) {
      borders.add(gradient.fromM());
      borders.add(gradient.toM() + lengthM);
    }
    for (Stretch area : track.reducedAdhesion()) {
      borders.add(area.fromM());
      borders.add(area.toM() + lengthM);
    }
    track.inhibitions().forEach(inhibition -> borders.add(inhibition.fromM()));
    borders.remove(Double.POSITIVE_INFINITY);
    return borders;
  }

  /** 3.13.4.2.1. */
  private static double lowestUnderTrain(List<Gradient> gradients, double frontM, double lengthM) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Gradient gradient : gradients) {
      if (gradient.fromM() <= frontM && frontM < gradient.toM() + lengthM) {
        lowest = Math.min(lowest, gradient.permille());
      }
    }
    return lowest;
  }

  /** 3.13.5.3. */
  private static boolean slippery(List<Stretch> areas, double frontM, double lengthM) {
    for (Stretch area : areas) {
      if (area.fromM() <= frontM && frontM < area.toM() + lengthM) {
        return true;
      }
    }
    return false;
  }

  /** 3.13.5.1. */
  private static Set<SpecialBrake> lost(
      List<BrakeInhibition> inhibitions, double frontM, SpecialBrake.Influence model) {
    Set<SpecialBrake> lost = EnumSet.noneOf(SpecialBrake.class);
    for (BrakeInhibition inhibition : inhibitions) {
      if (inhibition.fromM() <= frontM && inhibition.kind().affects(model)) {
        lost.add(inhibition.kind().brake());
      }
    }
    return lost;
  }
}
