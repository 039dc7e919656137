package lineside.app.web;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Sound;
import lineside.maps.Route;
import lineside.scv.ScvEvent;

/** Where the cycle's thread puts up its newest state for the server's threads. It takes no lock. */
final class Board {

  private static final int EVENTS_KEPT = 60;
  private static final int SIGNALS_KEPT = 8;

  private final Map<Question, Prompt> prompts = new EnumMap<>(Question.class);
  private final LongSupplier clockMs;
  private volatile Snapshot latest = Snapshot.NONE;

  Board(LongSupplier clockMs) {
    this.clockMs = clockMs;
    for (Question question : Question.values()) {
      prompts.put(question, new Prompt());
    }
  }

  Snapshot latest() {
    return latest;
  }

  long nowMs() {
    return clockMs.getAsLong();
  }

  Prompt prompt(Question question) {
    return Objects.requireNonNull(prompts.get(question));
  }

  void publish(
      double timeS,
      Optional<Cycle> cycle,
      Optional<Screen> screen,
      Optional<Route> route,
      List<RunEvent> events) {
    Snapshot before = latest;

    List<ScvEvent.SignalPassed> passed = before.passed();
    for (ScvEvent event : cycle.map(it -> it.converter().events()).orElse(List.of())) {
      if (event instanceof ScvEvent.SignalPassed passing) {
        passed = newest(passed, List.of(passing), SIGNALS_KEPT);
      }
    }

    Map<Question, Long> questions = new EnumMap<>(Question.class);
    prompts.forEach(
        (question, prompt) -> {
          prompt.follow(question.subject(cycle, screen));
          questions.put(question, prompt.number());
        });
    Map<Sound, Long> soundedMs = new EnumMap<>(Sound.class);
    soundedMs.putAll(before.soundedMs());
    if (before.screen().isPresent() && screen.isPresent()) {
      Sound.between(before.screen().get(), screen.get()).forEach(it -> soundedMs.put(it, nowMs()));
    }
    latest =
        new Snapshot(
            nowMs(),
            timeS,
            cycle,
            screen,
            route,
            passed,
            newest(before.events(), events, EVENTS_KEPT),
            before.eventCount() + events.size(),
            questions,
            soundedMs);
  }

  void restamp() {
    latest = latest.restamped(nowMs());
  }

  private static <T> List<T> newest(List<T> kept, List<T> more, int limit) {
    if (more.isEmpty()) {
      return kept;
    }
    List<T> all = new ArrayList<>(kept);
    all.addAll(more);
    return List.copyOf(all.subList(Math.max(0, all.size() - limit), all.size()));
  }
}
