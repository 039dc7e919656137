package lineside.etcs.obu.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.TrainData;

/**
 * The Most Restrictive Speed Profile (3.13.7). Its elements follow one another without a gap, from
 * minus to plus infinity, and neighbours differ in speed.
 */
public record SpeedProfile(List<Element> elements) {
  /** A stretch of one speed, with the kind of restriction that sets it where it begins. */
  public record Element(double fromM, double toM, double speedMps, SpeedRestriction.Kind cause) {}

  /** A TSR wins a tie, so that its target gets the default gradient (3.13.4.1.3). */
  private static final Comparator<Element> MOST_RESTRICTIVE =
      Comparator.comparingDouble(Element::speedMps)
          .thenComparing(element -> element.cause() != SpeedRestriction.Kind.TEMPORARY);

  public SpeedProfile {
    elements = List.copyOf(elements);
  }

  /** The lowest of the restrictions and the train's maximum speed, at each location (3.13.7.2). */
  public static SpeedProfile of(List<SpeedRestriction> restrictions, TrainData train) {
    List<Element> waiting = new ArrayList<>();
    for (SpeedRestriction given : restrictions) {
      double toM = given.toM() + (given.trainLengthDelay() ? train.lengthM() : 0);
      waiting.add(new Element(given.fromM(), toM, given.speedMps(), given.kind()));
    }
    waiting.sort(Comparator.comparingDouble(Element::fromM));
    PriorityQueue<Element> begun = new PriorityQueue<>(MOST_RESTRICTIVE);
    double atM = Double.NEGATIVE_INFINITY;
    begun.add(
        new Element(
            atM, Double.POSITIVE_INFINITY, train.maxSpeedMps(), SpeedRestriction.Kind.TRAIN));
    List<Element> profile = new ArrayList<>();
    int next = 0;
    while (atM < Double.POSITIVE_INFINITY) {
      // Ends added up by different sums may miss each other by a rounding error; such a gap would
      // make a target of the element after it.
      while (next < waiting.size() && waiting.get(next).fromM() <= atM + 1e-6) {
        begun.add(waiting.get(next++));
      }
      while (begun.element().toM() <= atM) {
        begun.remove();
      }
      Element lowest = begun.element();
      double toM =
          next < waiting.size() ? Math.min(lowest.toM(), waiting.get(next).fromM()) : lowest.toM();
      append(profile, new Element(atM, toM, lowest.speedMps(), lowest.cause()));
      atM = toM;
    }
    return new SpeedProfile(profile);
  }

  private static void append(List<Element> profile, Element element) {
    int last = profile.size() - 1;
    if (last >= 0 && profile.get(last).speedMps() == element.speedMps()) {
      Element before = profile.get(last);
      profile.set(
          last, new Element(before.fromM(), element.toM(), before.speedMps(), before.cause()));
    } else {
      profile.add(element);
    }
  }

  /** The lowest speed between two locations, both included. */
  public double lowestMps(double fromM, double toM) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Element element : elements) {
      if (element.fromM() > toM) {
        break;
      }
      if (element.toM() > fromM) {
        lowest = Math.min(lowest, element.speedMps());
      }
    }
    return lowest;
  }

  /** A target for each decrease of speed (3.13.8.2.1 a). */
  List<Target> decreases() {
    List<Target> targets = new ArrayList<>();
    for (int i = 1; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (element.speedMps() < elements.get(i - 1).speedMps()) {
        boolean temporary = element.cause() == SpeedRestriction.Kind.TEMPORARY;
        TargetKind kind = temporary ? TargetKind.TEMPORARY_RESTRICTION : TargetKind.SPEED_DECREASE;
        targets.add(new Target(kind, element.fromM(), element.speedMps()));
      }
    }
    return targets;
  }
}
