package lineside.app.simulate.audit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.pipeline.AbstentionTally;
import lineside.per.Abstention;
import lineside.scv.ScvEvent;
import lineside.scv.Withheld;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** Follows what the converter makes of one signal. */
final class Readings {
  private final Map<SignalVector, Double> firstSafeM = new HashMap<>();
  private final AbstentionTally abstentions = new AbstentionTally();
  private Optional<SignalVector> safeNow = Optional.empty();
  private Optional<SignalVector> result = Optional.empty();
  private Optional<Withheld> withheld = Optional.empty();

  void changed(ScvEvent.AspectChanged change, double trueDistanceM) {
    safeNow = Optional.of(change.vector()).filter(it -> change.doubt().isEmpty());
    if (safeNow.isPresent()) {
      result = safeNow;
      firstSafeM.putIfAbsent(change.vector(), trueDistanceM);
    }
    withheld = change.doubt();
  }

  void passed(ScvEvent.SignalPassed passed) {
    safeNow = Optional.empty();
    result = passed.used();
    withheld = passed.withheld();
  }

  void abstained(Abstention reason) {
    abstentions.add(reason);
  }

  /** The target aspect, while it is safe. */
  Optional<SignalVector> safeNow() {
    return safeNow;
  }

  Outcome.Reading judged(SignalHistory history) {
    Optional<SignalVector> right =
        result.filter(read -> history.couldShow(shown -> agree(read, shown)));
    return new Outcome.Reading(
        history.signal.id(),
        history.shown(),
        result,
        right.isPresent(),
        right.map(firstSafeM::get).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        right.isPresent() ? Optional.empty() : Optional.of(reason(history.shown())));
  }

  /** The converter builds one STOP for every red (TAURO 9.2.3.3.12). */
  private static boolean agree(SignalVector read, SignalVector shown) {
    return read.equals(shown)
        || (read.isStop()
            && shown.isStop()
            && AspectMeaning.of(read).equals(AspectMeaning.of(shown)));
  }

  private String reason(SignalVector shown) {
    // An aspect that ended before the train stopped was right in its time, and was never used.
    boolean ended =
        withheld.isPresent()
            && result.filter(it -> AspectMeaning.allowsMore(it, shown)).isPresent();
    if (result.isPresent() && !ended) {
      if (AspectMeaning.allowsMore(result.get(), shown)) {
        return "read_less_restrictive";
      }
      return AspectMeaning.allowsMore(shown, result.get())
          ? "read_more_restrictive"
          : "read_equivalent";
    }
    Withheld reason = withheld.orElse(Withheld.NOT_DETECTED);
    boolean ofPer =
        reason == Withheld.NOT_DETECTED
            || reason == Withheld.NOT_SAFE
            || reason == Withheld.PER_UNAVAILABLE;
    String name =
        abstentions.ranked().stream()
            .findFirst()
            .filter(it -> ofPer)
            .map(Enum::name)
            .orElse(reason.name());
    return name.toLowerCase(Locale.ROOT);
  }
}
