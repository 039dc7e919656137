package lineside.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.pipeline.AbstentionTally;
import lineside.maps.Vip;
import lineside.scv.ScvEvent;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** What happened on one approach to one signal. */
final class SignalRow {
  final Vip vip;
  final List<ScvEvent.AspectChanged> aspects = new ArrayList<>();
  final List<ScvEvent.MessageSent> messages = new ArrayList<>();
  final AbstentionTally abstentions = new AbstentionTally();
  final Crops crops = new Crops();
  ScvEvent.@Nullable SignalPassed passed;
  @Nullable SignalVector shown;
  double passedRunM;
  double farthestM = Double.NaN;
  double nearestM = Double.NaN;
  int pictures;
  int picturesWithRails;

  SignalRow(Vip vip) {
    this.vip = vip;
  }

  void watchedAt(double distanceM) {
    farthestM = Double.isNaN(farthestM) ? distanceM : Math.max(farthestM, distanceM);
    nearestM = Double.isNaN(nearestM) ? distanceM : Math.min(nearestM, distanceM);
  }

  /** Whether the train came near enough for there to be anything to tell. */
  boolean wasApproached() {
    return passed != null || shown != null || pictures > 0 || !aspects.isEmpty();
  }

  /** The aspect used at the VIP; of a signal that was not passed, the last safe one. */
  Optional<SignalVector> result() {
    if (passed != null) {
      return passed.used();
    }
    return aspects.stream()
        .filter(change -> change.doubt().isEmpty())
        .map(ScvEvent.AspectChanged::vector)
        .reduce((earlier, later) -> later);
  }

  /** The distance at which the result first was safe. */
  OptionalDouble firstSafeM() {
    return aspects.stream()
        .filter(change -> change.doubt().isEmpty() && result().equals(Optional.of(change.vector())))
        .mapToDouble(ScvEvent.AspectChanged::distanceM)
        .findFirst();
  }

  /** The last few safe aspects in order, such as "stop from 290 m, then clear from 55 m". */
  String story() {
    List<String> steps = new ArrayList<>();
    SignalVector last = SignalVector.NOT_DETECTED;
    for (ScvEvent.AspectChanged change : aspects) {
      if (change.doubt().isEmpty() && !change.vector().equals(last)) {
        last = change.vector();
        steps.add(AspectMeaning.describe(last) + " from " + Math.round(change.distanceM()) + " m");
      }
    }
    return String.join(", then ", steps.subList(Math.max(0, steps.size() - 3), steps.size()));
  }

  /** Why there is no result, as one sentence without its full stop. */
  String whyNone() {
    List<String> parts = new ArrayList<>();
    if (passed != null) {
      passed.withheld().ifPresent(reason -> parts.add(reason.explanation()));
    }
    abstentions.ranked().stream().findFirst().ifPresent(reason -> parts.add(reason.explanation()));
    return parts.isEmpty() ? "the ride ended before it was read" : String.join(": ", parts);
  }
}
