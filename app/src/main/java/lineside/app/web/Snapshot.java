package lineside.app.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Sound;
import lineside.maps.Route;
import lineside.scv.ScvEvent;

/**
 * All that the page shows of one cycle.
 *
 * @param stampMs when it was published, on the server's own clock
 * @param passed the last signals passed, oldest first
 * @param events the last events, oldest first
 * @param eventCount how many there have been in all
 * @param soundedMs when each sound was last called for
 */
record Snapshot(
    long stampMs,
    double timeS,
    Optional<Cycle> cycle,
    Optional<Screen> screen,
    Optional<Route> route,
    List<ScvEvent.SignalPassed> passed,
    List<RunEvent> events,
    long eventCount,
    Map<Question, Long> questions,
    Map<Sound, Long> soundedMs) {

  /** Older than this, a state is no longer current. The page holds to the same limit. */
  static final long CURRENT_MS = 1000;

  /** Before the first cycle. */
  static final Snapshot NONE =
      new Snapshot(
          -CURRENT_MS - 1,
          0,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          List.of(),
          0,
          Map.of(),
          Map.of());

  /** The same state, found to hold still. */
  Snapshot restamped(long nowMs) {
    return new Snapshot(
        nowMs, timeS, cycle, screen, route, passed, events, eventCount, questions, soundedMs);
  }
}
