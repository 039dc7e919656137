package lineside.etcs.obu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;

/**
 * A driver who does the start of mission in level 1 and acknowledges what is asked. It does not
 * drive: traction and brakes are the caller's.
 *
 * @param recoversFromTrips whether it acknowledges a trip and starts again in Staff Responsible
 */
public record ScriptedDriver(TrainData train, Cab cab, boolean recoversFromTrips) {

  /** A driver in cab A who stays tripped. */
  public ScriptedDriver(TrainData train) {
    this(train, Cab.A, false);
  }

  /** This driver in another cab. */
  public ScriptedDriver inCab(Cab other) {
    return new ScriptedDriver(train, other, recoversFromTrips);
  }

  /** This driver, going on in Staff Responsible after a trip. */
  public ScriptedDriver recoveringFromTrips() {
    return new ScriptedDriver(train, cab, true);
  }

  /** The inputs that take a standing train from Stand By to Staff Responsible in one cycle. */
  public List<Input> startOfMission() {
    return List.of(
        new Input.DeskOpened(cab),
        new DriverAction.EnterDriverId("1"),
        new DriverAction.EnterLevel(Level.L1),
        new DriverAction.EnterTrainData(train),
        new DriverAction.EnterRunningNumber("1"),
        new DriverAction.Start(),
        new DriverAction.Acknowledge(Acknowledgement.STAFF_RESPONSIBLE));
  }

  /**
   * The same for a recording, whose train may be moving already: the odometer is shown at rest for
   * the start of mission, and then as it is. Messages that follow in the same cycle find the train
   * in Staff Responsible.
   */
  public List<Input> startOnTheMove(Input.Odometry odometry) {
    List<Input> inputs = new ArrayList<>();
    inputs.add(odometry.atRest());
    inputs.addAll(startOfMission());
    inputs.add(odometry);
    return List.copyOf(inputs);
  }

  /** What the driver does on seeing a status: the inputs for the next cycle. */
  public List<Input> react(Status status) {
    Optional<Acknowledgement> asked = status.acknowledgement();
    if (asked.isPresent()) {
      return asked.get() == Acknowledgement.TRIP && !recoversFromTrips
          ? List.of()
          : List.of(new DriverAction.Acknowledge(asked.get()));
    }
    return status.mode() == Mode.PT && recoversFromTrips
        ? List.of(new DriverAction.Start())
        : List.of();
  }
}
