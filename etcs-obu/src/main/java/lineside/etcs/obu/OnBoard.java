package lineside.etcs.obu;

import java.util.List;

/**
 * The on-board unit. It awakes in Stand By with its desks closed. Not thread-safe.
 *
 * <pre>{@code
 * OnBoard onBoard = new OnBoard(Settings.DEFAULT);
 * onBoard.cycle(0, new ScriptedDriver(TrainData.PASSENGER).startOfMission());
 * Status status = onBoard.cycle(0.1, List.of(Input.Odometry.exact(0.2, 2)));
 * }</pre>
 */
public final class OnBoard {
  private final Unit unit;
  private final ModeControl modes;
  private final Watch watch;
  private final Reception reception;
  private final Desk desk;
  private final Vehicle vehicle;
  private final BrakeControl brakes;
  private final InfillDevices infill;
  private final RadioReception radioReception;
  private final RadioWatch radioWatch;
  private final RadioReports radioReports;
  private final Reporter reporter;

  /** A unit that has just been switched on, with nothing stored. */
  public OnBoard(Settings settings) {
    unit = new Unit(settings);
    Retention retention = new Retention(unit);
    modes = new ModeControl(unit, retention);
    brakes = new BrakeControl(unit, retention);
    Acceptance acceptance = new Acceptance(unit, new Storage(unit, retention, brakes), modes);
    watch = new Watch(unit, retention, acceptance, modes);
    reception = new Reception(unit, new Passage(unit, acceptance, watch, modes));
    desk = new Desk(unit, retention, modes);
    vehicle = new Vehicle(unit, retention, modes);
    infill = new InfillDevices(unit, acceptance);
    radioReception = new RadioReception(unit, acceptance, modes, infill);
    radioWatch = new RadioWatch(unit, retention, acceptance, modes);
    radioReports = new RadioReports(unit, brakes);
    reporter = new Reporter(unit);
  }

  /**
   * Runs one cycle: takes the inputs in their order, supervises the train, and reports.
   *
   * @param timeS on the one monotonic clock that also stamps balises and virtual messages
   * @throws IllegalArgumentException if the time is not finite or runs backwards
   */
  public Status cycle(double timeS, List<? extends Input> inputs) {
    unit.begin(timeS);
    // Balises passed since the last cycle are placed between the last reading and this one.
    inputs.stream().filter(Input.Odometry.class::isInstance).findFirst().ifPresent(this::take);
    inputs.forEach(this::take);
    reception.endCycle();
    watch.supervise(unit.now(), reception.evaluatedUpTo());
    if (!unit.settings.fitment().hasRadio()) {
      return reporter.report(brakes.supervise());
    }
    radioWatch.supervise();
    infill.supervise();
    BrakeControl.Result result = brakes.supervise();
    radioReports.send();
    return reporter.report(result);
  }

  private void take(Input input) {
    if (input instanceof Input.Odometry odometry) {
      unit.measure(odometry);
    } else if (input instanceof Input.Trackside trackside) {
      reception.receive(trackside);
    } else {
      reception.evaluate();
      if (input instanceof DriverAction action) {
        desk.act(action);
      } else if (input instanceof Input.Radio radio) {
        radioReception.take(radio.report());
      } else if (input instanceof Input.Loop loop) {
        infill.fromLoop(loop.userBits());
      } else {
        vehicle.sense((Input.TrainInterface) input);
      }
      modes.settle();
    }
  }
}
