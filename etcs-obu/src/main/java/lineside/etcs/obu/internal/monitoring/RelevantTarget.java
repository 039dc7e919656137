package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.monitoring.Monitoring;
import org.jspecify.annotations.Nullable;

/** Chooses and remembers the Most Relevant Displayed Target (3.13.10.4.2, 3.13.10.4.5). */
final class RelevantTarget {
  /** Those that have been the MRDT in this approach. */
  private final Set<Target> shown = new HashSet<>();

  private @Nullable Approach current;
  private double lastIntervalM;

  /**
   * Finds the MRDT again among this cycle's targets. A relocation moves every target, by no more
   * than the confidence interval that it ends; that does not make it another target.
   *
   * @return whether the MRDT has been removed from the list
   */
  boolean follow(Situation now) {
    double toleranceM = Math.max(lastIntervalM, now.front().intervalM());
    lastIntervalM = now.front().intervalM();
    if (current == null) {
      return false;
    }
    Target before = current.target();
    current = successor(before, now, toleranceM);
    if (current != null && !current.target().equals(before)) {
      List<Target> moved = List.copyOf(shown);
      shown.clear();
      for (Target target : moved) {
        Approach successor = successor(target, now, toleranceM);
        if (successor != null) {
          shown.add(successor.target());
        }
      }
    }
    return current == null;
  }

  private static @Nullable Approach successor(Target before, Situation now, double toleranceM) {
    Approach nearest = null;
    double nearestM = toleranceM;
    for (Approach approach : now.approaches()) {
      Target target = approach.target();
      double movedM = Math.abs(target.locationM() - before.locationM());
      if (target.kind() == before.kind()
          && target.speedMps() == before.speedMps()
          && movedM <= nearestM) {
        nearest = approach;
        nearestM = movedM;
      }
    }
    return nearest;
  }

  /**
   * Selects the MRDT for this cycle.
   *
   * @return whether the driver now sees another target; the EOA and the SvL look the same
   */
  boolean select(Monitoring monitoring, Situation now) {
    if (monitoring == Monitoring.CEILING) {
      current = null;
      shown.clear();
      return false;
    }
    Approach candidate = monitoring == Monitoring.TARGET ? mostRelevant(now) : endOfAuthority(now);
    if (candidate == null) {
      return false;
    }
    boolean firstTime = shown.add(candidate.target());
    if (current != null && !firstTime && monitoring == Monitoring.TARGET) {
      return false;
    }
    boolean same =
        current != null
            && current.target().kind().endsAuthority()
            && candidate.target().kind().endsAuthority();
    current = candidate;
    return !same;
  }

  Optional<Approach> current() {
    return Optional.ofNullable(current);
  }

  private static @Nullable Approach endOfAuthority(Situation now) {
    return now.approaches().stream()
        .filter(each -> each.curves().isEndOfAuthority())
        .findAny()
        .orElse(null);
  }

  private static @Nullable Approach mostRelevant(Situation now) {
    List<Approach> concerned = new ArrayList<>(now.approaches());
    concerned.removeIf(approach -> !approach.indicated(now.speedMps()));
    Approach chosen =
        concerned.stream()
            .min(
                Comparator.comparingDouble(
                    each ->
                        each.curves()
                            .permittedMps(each.frontM(), now.motion(), now.buildUpShare())))
            .orElse(null);
    Approach masked = chosen;
    while (masked != null) {
      chosen = masked;
      masked = maskedBy(chosen, concerned, now.buildUpShare());
    }
    return chosen;
  }

  /** Step n: the slower target whose Indication would come soonest while this one is displayed. */
  private static @Nullable Approach maskedBy(Approach front, List<Approach> others, double share) {
    double speedMps = front.target().speedMps();
    double earliestM = front.curves().permittedAtTargetSpeedM(share);
    Approach masked = null;
    for (Approach other : others) {
      if (other.target().speedMps() < speedMps) {
        double indicationM = other.curves().limits(Motion.presumed(speedMps), share).indicationM();
        if (indicationM < earliestM) {
          earliestM = indicationM;
          masked = other;
        }
      }
    }
    return masked;
  }
}
