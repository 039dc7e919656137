package lineside.app.link.onboard;

import java.util.List;
import java.util.Optional;
import lineside.app.link.Endpoint;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.mode.Mode;

/**
 * An on-board that is cut off from its odometry and its messages has a fault that affects safety
 * (Subset-026 4.4.5.1.1). Only a loss of power ends System Failure, so it is restarted once the
 * link is back and the train stands, and then holds no authority.
 */
final class LinkGuard {
  private enum State {
    SOUND,
    FAILED,
    SWITCHED_OFF
  }

  private State state = State.SOUND;
  private double measuredS;
  private boolean broken;

  /** Notes odometry of this time. */
  void hear(double timeS) {
    measuredS = timeS;
  }

  /** Notes that inputs may have been lost. */
  void noteGap() {
    broken = true;
  }

  /**
   * What the on-board is given in this cycle, before any other input.
   *
   * @param odometry if a reading has just come
   */
  Optional<Input> order(
      double nowS, Mode mode, Optional<Input.Odometry> odometry, List<RunEvent> events) {
    boolean silent = nowS - measuredS > Endpoint.SILENCE_S;
    boolean failing = silent || broken;
    broken = false;
    if (state == State.SWITCHED_OFF) {
      state = State.SOUND;
      events.add(event(nowS, "restarted"));
      return Optional.of(new Input.PowerOn(ColdMovement.UNKNOWN));
    }
    if (failing) {
      // A failure of another cause, and a supply that is off, are not for this guard to end.
      if (state == State.SOUND && mode != Mode.SF && mode != Mode.NP && mode != Mode.IS) {
        state = State.FAILED;
        events.add(event(nowS, "failed").with("reason", silent ? "silence" : "inputs_lost"));
      }
      return Optional.of(new Input.SafetyFault());
    }
    if (mode == Mode.NP || mode == Mode.IS) {
      state = State.SOUND;
    }
    if (state == State.FAILED && odometry.filter(it -> it.speedMps() == 0).isPresent()) {
      state = State.SWITCHED_OFF;
      return Optional.of(new Input.PowerOff());
    }
    return Optional.empty();
  }

  private static RunEvent event(double timeS, String state) {
    return RunEvent.of(timeS, "on_board_link").with("state", state);
  }
}
