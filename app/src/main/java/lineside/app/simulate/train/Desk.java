package lineside.app.simulate.train;

import java.util.ArrayList;
import java.util.List;
import lineside.app.simulate.scenario.Etcs;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.train.Cab;

/** What the driver enters: the start of mission in any level, acknowledgements, and Shunting. */
final class Desk {
  /** The time that the driver gives the radio, before each step that needs it. */
  private static final double PAUSE_S = 1;

  /** The driver asks for Shunting again after this time. */
  private static final double REPEAT_S = 10;

  /** How far before the usual stopping place a train counts as having arrived. */
  private static final double ARRIVED_M = 20;

  /** 5.4.3.2 in level 2 or 3. */
  private enum Step {
    CALL,
    START,
    UNDER_WAY
  }

  private final World world;
  private final Etcs.Area first;
  private final ScriptedDriver script;
  private Step step;
  private double dueS = PAUSE_S;

  Desk(World world) {
    this.world = world;
    Scenario scenario = world.scenario();
    first = scenario.etcs().areaAt(scenario.start().distanceM());
    script =
        new ScriptedDriver(scenario.train().data(), Cab.A, scenario.driving().recoversFromTrips());
    step = first.level().usesRbc() ? Step.CALL : Step.UNDER_WAY;
  }

  /** A train that starts on the move in level 1 has had its Staff Responsible speed raised. */
  List<Input> startOfMission() {
    if (first.level() != Level.L1) {
      return startOutsideLevel1();
    }
    List<Input> inputs = new ArrayList<>(script.startOfMission());
    double speedMps = world.scenario().start().speedMps();
    if (speedMps > 0) {
      double limitKmh = 5 * Math.ceil(3.6 * speedMps / 5 + 1);
      inputs.add(
          new DriverAction.EnterStaffResponsibleLimits(limitKmh / 3.6, Double.POSITIVE_INFINITY));
    }
    return inputs;
  }

  private List<Input> startOutsideLevel1() {
    List<Input> inputs = new ArrayList<>();
    inputs.add(new Input.DeskOpened(Cab.A));
    inputs.add(new DriverAction.EnterDriverId("1"));
    inputs.add(
        first.named().isNational()
            ? new DriverAction.EnterNationalSystem(first.named().nidNtc())
            : new DriverAction.EnterLevel(first.level()));
    inputs.add(new DriverAction.EnterTrainData(script.train()));
    inputs.add(new DriverAction.EnterRunningNumber("1"));
    if (step == Step.UNDER_WAY) {
      inputs.add(new DriverAction.Start());
    }
    return inputs;
  }

  /** The inputs for the next cycle. */
  List<Input> react(Status status) {
    if (step == Step.START && status.radio().supervisor().isEmpty()) {
      dueS = status.timeS() + PAUSE_S;
    }
    boolean restarting = status.mode() == Mode.PT && status.level().usesRbc();
    if (status.timeS() < dueS) {
      return restarting ? List.of() : script.react(status);
    }
    if (restarting) {
      dueS = status.timeS() + PAUSE_S; // Start is refused until the RBC has had its say (5.11.2.2)
      return script.react(status);
    }
    if (step == Step.CALL) {
      step = Step.START;
      return List.of(new DriverAction.EnterRbc(new Contact(first.rbc(), Contact.SHORT_NUMBER)));
    }
    if (step == Step.START) {
      step = Step.UNDER_WAY;
      return List.of(new DriverAction.Start());
    }
    double arrivedM = stopToShuntM(status) - ARRIVED_M;
    if (status.speedMps() == 0 && world.motion().distanceM() >= arrivedM) {
      dueS = status.timeS() + REPEAT_S;
      return List.of(new DriverAction.SelectShunting());
    }
    return script.react(status);
  }

  /** Whether the train must stand, since outside level 1 a start takes more than one cycle. */
  boolean isStarting(Status status) {
    return status.level() != Level.L1 && (status.mode() == Mode.SB || status.mode() == Mode.PT);
  }

  /** Where the driver stops to select Shunting; infinite if there is no need. */
  double stopToShuntM(Status status) {
    return world
        .scenario()
        .etcs()
        .yard()
        .filter(yard -> !yard.ordered() && status.mode() != Mode.SH)
        .map(yard -> yard.fromM() - world.scenario().driving().stopsShortM())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
