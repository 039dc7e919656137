package lineside.app.simulate.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import lineside.app.pipeline.RunEvent;
import lineside.app.simulate.scenario.Expectations;
import lineside.app.simulate.scenario.Hazard;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;

/** Ticks off a scenario's expectations as the run goes. */
public final class Checklist {
  private final Expectations expected;
  private final Set<String> broken = new LinkedHashSet<>();
  private final Map<Expectations.Limit, Double> fastestKmh = new LinkedHashMap<>();
  private int met;

  public Checklist(Expectations expected) {
    this.expected = expected;
  }

  public void take(List<RunEvent> events, Motion train) {
    for (RunEvent event : events) {
      if (met < expected.events().size() && matches(expected.events().get(met), event, train)) {
        met++;
      }
      for (Expectations.Pattern pattern : expected.never()) {
        if (matches(pattern, event, train)) {
          broken.add(
              "%s must never come, and came at %d m"
                  .formatted(pattern.fields(), Math.round(train.distanceM())));
        }
      }
    }
    for (Expectations.Limit limit : expected.speeds()) {
      if (limit.where().contains(train.distanceM())) {
        fastestKmh.merge(limit, 3.6 * train.speedMps(), Math::max);
      }
    }
  }

  /** What failed, as sentences without their full stops. */
  public List<String> unmet(
      List<Outcome.Incident> incidents, List<Outcome.Reading> readings, Motion end) {
    List<String> unmet = new ArrayList<>(broken);
    if (met < expected.events().size()) {
      unmet.add(
          "expected event %d, %s, did not come in its order and place"
              .formatted(met + 1, expected.events().get(met).fields()));
    }
    fastestKmh.forEach(
        (limit, kmh) -> {
          if (kmh > limit.speedKmh()) {
            unmet.add(
                "the train ran %d km/h where %d were expected at most"
                    .formatted(Math.round(kmh), Math.round(limit.speedKmh())));
          }
        });
    if (expected.endsBetweenM().filter(it -> !it.contains(end.distanceM())).isPresent()) {
      unmet.add(
          "the run ended at %d m, outside the expected stretch"
              .formatted(Math.round(end.distanceM())));
    }
    for (String signal : expected.read()) {
      readings.stream()
          .filter(it -> it.signal().equals(signal))
          .findFirst()
          .map(Outcome.Reading::reason)
          .orElse(Optional.of("not_approached"))
          .ifPresent(reason -> unmet.add(signal + " was not read rightly: " + reason));
    }
    Set<Hazard> missing = new TreeSet<>(expected.hazards());
    for (Outcome.Incident incident : incidents) {
      missing.remove(incident.hazard());
      if (!expected.hazards().contains(incident.hazard())
          && !expected.tolerated().contains(incident.hazard())) {
        unmet.add(
            "%s at %s after %d s: %s"
                .formatted(
                    incident.hazard().key(),
                    incident.signal(),
                    Math.round(incident.timeS()),
                    incident.detail()));
      }
    }
    missing.forEach(hazard -> unmet.add("the expected " + hazard.key() + " did not occur"));
    return unmet;
  }

  private static boolean matches(Expectations.Pattern pattern, RunEvent event, Motion train) {
    return pattern.where().contains(train.distanceM())
        && pattern.fields().entrySet().stream()
            .allMatch(field -> field.getValue().equalsIgnoreCase(value(event, field.getKey())));
  }

  private static String value(RunEvent event, String field) {
    return switch (field) {
      case "type" -> event.type();
      case "aspect" ->
          SignalVector.parse(event.text("vector")).map(AspectMeaning::describe).orElse("none");
      default -> event.text(field);
    };
  }
}
