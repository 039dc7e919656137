package lineside.etcs.obu.internal.authority;

import java.util.Optional;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;

/** A timer that the train starts by passing a place: the end section's or the overlap's. */
final class LocationTimer {
  private State state = State.WAITING;
  private double startedS;

  private enum State {
    WAITING,
    RUNNING,
    /** The start was passed at an unknown time, so the time-out may be over. */
    START_MISSED
  }

  void stop() {
    state = State.WAITING;
  }

  boolean isRunning() {
    return state == State.RUNNING;
  }

  /** A new authority brings this timer (3.8.4.1.3, 3.8.4.1.4, 3.8.4.4.4, 3.8.4.4.5). */
  void renew(Optional<Ending.Timer> timer, Location end, Front front) {
    if (timer.isEmpty() || !startPassed(timer.get(), end, front)) {
      stop();
    } else if (state != State.RUNNING) {
      state = State.START_MISSED;
    }
  }

  /** 3.8.4.1.1, 3.8.4.4.1. */
  boolean expired(Optional<Ending.Timer> timer, Location end, Front front, double timeS) {
    if (timer.isEmpty()) {
      stop();
      return false;
    }
    if (state == State.WAITING && startPassed(timer.get(), end, front)) {
      state = State.RUNNING;
      startedS = timeS;
    }
    return state == State.START_MISSED
        || (state == State.RUNNING && timeS - startedS > timer.get().timeoutS());
  }

  private static boolean startPassed(Ending.Timer timer, Location end, Front front) {
    return front.maxSafeM() > end.againstMaxM() - timer.startsBeforeEndM();
  }
}
