package lineside.app.pipeline;

import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Estimate;
import lineside.signalling.c39.ActiveCab;

/** The on-board as the rest of the chain sees it: driven by a driver, or shadowing a recording. */
public interface TrainProtection {
  /** The status after a cycle, if an on-board runs, and that cycle's events. */
  record Step(Optional<Status> status, List<RunEvent> events) {}

  /**
   * Runs one cycle.
   *
   * @param inputs balises, virtual messages and the driver's actions; odometry is in the estimate
   */
  Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs);

  /** The cab whose desk is open (TAURO 11.5.2). */
  ActiveCab activeCab();

  /** The mode of an on-board in another box, whose steps have no status. */
  default Optional<Mode> reportedMode() {
    return Optional.empty();
  }

  /** The distance to the end of such an on-board's authority; 0 if it has none. */
  default double reportedAuthorityM() {
    return 0;
  }
}
