package lineside.app.simulate.train;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;

/** Tells when the conditions for automatic driving (TAURO 3.1.1.1.2) begin and cease to hold. */
public final class AutomaticDriving {
  private enum Obstacle {
    MODE,
    ENTERING_FULL_SUPERVISION,
    BRAKE
  }

  private boolean permitted;

  /** The cycle, with an event more if they have changed in it. */
  public Cycle noted(Cycle cycle) {
    Status status = cycle.status().orElse(null);
    if (status == null || status.permitsAutomaticDriving() == permitted) {
      return cycle;
    }
    permitted = !permitted;
    RunEvent event =
        RunEvent.of(cycle.timeS(), "automatic_driving")
            .with("permitted", permitted)
            .with("reason", permitted ? null : obstacle(status));
    List<RunEvent> events = Stream.concat(cycle.events().stream(), Stream.of(event)).toList();
    return new Cycle(
        cycle.timeS(),
        cycle.estimate(),
        cycle.abstention(),
        cycle.converter(),
        Optional.of(status),
        events);
  }

  private static Obstacle obstacle(Status status) {
    if (status.mode() != Mode.FS) {
      return Obstacle.MODE;
    }
    return status.indications().contains(Status.Indication.ENTERING_SUPERVISION)
        ? Obstacle.ENTERING_FULL_SUPERVISION
        : Obstacle.BRAKE;
  }
}
