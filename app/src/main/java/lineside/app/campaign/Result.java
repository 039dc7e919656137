package lineside.app.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.pipeline.RunEvent;
import lineside.app.simulate.audit.Outcome;
import lineside.app.simulate.scenario.Hazard;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/**
 * One approach, as the journal keeps it.
 *
 * @param counts whether it counts for availability
 * @param hazards their keys
 * @param reason why it was not available
 */
record Result(
    int number,
    String condition,
    String frameType,
    String situation,
    boolean counts,
    boolean available,
    @Nullable String shown,
    @Nullable String read,
    @Nullable Double firstSafeM,
    @Nullable String reason,
    List<String> hazards) {

  static Result of(int number, Draft draft, Outcome outcome) {
    Optional<Outcome.Reading> reading = outcome.reading(Draft.TARGET);
    OptionalDouble firstSafeM =
        reading.map(Outcome.Reading::firstSafeM).orElse(OptionalDouble.empty());
    return new Result(
        number,
        draft.condition(),
        draft.frameType(),
        draft.situation(),
        draft.counts(),
        reading.filter(Outcome.Reading::right).isPresent(),
        reading.map(it -> it.shown().toString()).orElse(null),
        reading.flatMap(Outcome.Reading::read).map(SignalVector::toString).orElse(null),
        firstSafeM.isPresent() ? RunEvent.tenths(firstSafeM.getAsDouble()) : null,
        reading.isEmpty() ? "not_approached" : reading.get().reason().orElse(null),
        outcome.incidents().stream().map(it -> it.hazard().key()).distinct().toList());
  }

  boolean has(Hazard hazard) {
    return hazards.contains(hazard.key());
  }

  /** The first hazard that the system should have prevented. */
  Optional<Hazard> failure(Profile profile) {
    return Arrays.stream(Hazard.values()).filter(it -> has(it) && profile.failsBy(it)).findFirst();
  }
}
