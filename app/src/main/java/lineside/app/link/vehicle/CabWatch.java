package lineside.app.link.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.files.Node;

/** Turns the repeated state of the train interface (Subset-034) into its changes. */
final class CabWatch {
  private static final double SILENCE_S = 2;
  private static final double MAX_PRESSURE_KPA = 1200;
  private static final int MAX_NID_NTC = 255;

  /** What permits nothing and counts on nothing: with the controller in neutral, a move brakes. */
  private static final List<Input> LAPSED =
      List.of(
          new Input.ControllerMoved(Controller.NEUTRAL),
          new Input.Sleeping(false),
          new Input.PassiveShunting(false),
          new Input.NonLeading(false),
          new Input.ConditionHandling(false),
          new Input.SetSpeed(OptionalDouble.empty()),
          new Input.BrakeState(BrakeStatus.NONE));

  private enum Desk {
    A,
    B,
    NONE
  }

  private List<Input> state = List.of();
  private double heardS = Double.NEGATIVE_INFINITY;
  private boolean lapsed = true;
  private boolean powered = true;

  /** The changes, unless a newer state has been taken. */
  List<Input> take(Node message, double timeS) {
    message.allowOnly(
        "type",
        "age_s",
        "cab",
        "controller",
        "sleeping",
        "passive_shunting",
        "non_leading",
        "service_brake_failed",
        "special_brakes",
        "additional_brake",
        "brake_pressure_kpa",
        "train_whole",
        "powered",
        "automatic_conditions",
        "set_speed_mps",
        "isolated_systems",
        "traction",
        "train_data_entry");
    List<Input> next = signals(message);
    boolean power = message.get("powered").bool(true);
    boolean whole = message.get("train_whole").bool(false);
    if (timeS < heardS) {
      return List.of();
    }
    List<Input> changes = new ArrayList<>();
    if (power != powered) {
      changes.add(power ? new Input.PowerOn(ColdMovement.UNKNOWN) : new Input.PowerOff());
    }
    next.stream().filter(it -> lapsed || !state.contains(it)).forEach(changes::add);
    if (message.has("train_whole")) {
      changes.add(new Input.Integrity(whole));
    }
    state = next;
    powered = power;
    heardS = timeS;
    lapsed = false;
    return changes;
  }

  /** The safe values, once, when the state is no longer repeated. The desk stays as it was. */
  List<Input> lapse(double nowS) {
    if (lapsed || nowS - heardS <= SILENCE_S) {
      return List.of();
    }
    lapsed = true;
    return LAPSED;
  }

  private static List<Input> signals(Node message) {
    List<Input> all =
        new ArrayList<>(
            List.of(
                desk(message.get("cab").choice(Desk.class)),
                new Input.ControllerMoved(message.get("controller").choice(Controller.class)),
                new Input.Sleeping(message.get("sleeping").bool(false)),
                new Input.PassiveShunting(message.get("passive_shunting").bool(false)),
                new Input.NonLeading(message.get("non_leading").bool(false)),
                new Input.ServiceBrakeFailure(message.get("service_brake_failed").bool(false)),
                new Input.BrakeState(brakes(message)),
                new Input.ConditionHandling(message.get("automatic_conditions").bool(false)),
                new Input.SetSpeed(
                    measure(message.get("set_speed_mps"), OdometerWatch.MAX_SPEED_MPS)),
                new Input.NationalIsolation(
                    message.get("isolated_systems").itemsOrNone().stream()
                        .map(it -> it.integerIn(0, MAX_NID_NTC))
                        .collect(Collectors.toSet()))));
    if (message.has("traction")) {
      all.add(new Input.Traction(message.get("traction").bool(false)));
    }
    if (message.has("train_data_entry")) {
      all.add(
          new Input.TrainDataEntry(
              message.get("train_data_entry").choice(Input.TrainDataEntry.Type.class)));
    }
    return all;
  }

  private static OptionalDouble measure(Node value, double max) {
    return value.isPresent() ? OptionalDouble.of(value.numberIn(0, max)) : OptionalDouble.empty();
  }

  private static Input desk(Desk desk) {
    return switch (desk) {
      case A -> new Input.DeskOpened(Cab.A);
      case B -> new Input.DeskOpened(Cab.B);
      case NONE -> new Input.DeskClosed();
    };
  }

  private static BrakeStatus brakes(Node message) {

    return new BrakeStatus(
        message.get("special_brakes").itemsOrNone().stream()
            .map(it -> it.choice(SpecialBrake.class))
            .collect(Collectors.toSet()),
        message.get("additional_brake").bool(false),
        measure(message.get("brake_pressure_kpa"), MAX_PRESSURE_KPA));
  }
}
