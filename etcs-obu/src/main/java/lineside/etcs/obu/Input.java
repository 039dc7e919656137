package lineside.etcs.obu;

import java.time.OffsetDateTime;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.language.Bits;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;

/** Something that reaches the on-board: from the odometer, the track, the train or the driver. */
public sealed interface Input
    permits Input.Odometry,
        Input.Trackside,
        Input.TrainInterface,
        Input.Radio,
        Input.Loop,
        DriverAction {

  /**
   * The odometer at the cycle's time. Give one in every cycle: without it the train is taken to run
   * on, within bounds that widen fast. Distance and speed are signed, positive towards cab A.
   *
   * @param overReadM how much too high the distance may have become since the start
   * @param underReadM how much too low it may have become
   * @param errorM the bound of this reading's own error, which does not add up, as with GNSS
   * @param speedErrorMps by how much the train may be faster
   */
  record Odometry(
      double distanceM,
      double speedMps,
      double overReadM,
      double underReadM,
      double errorM,
      double speedErrorMps)
      implements Input {

    /** Refuses what is not a number, since no limit would ever compare as passed. */
    public Odometry {
      if (!Double.isFinite(distanceM + speedMps + overReadM + underReadM + errorM + speedErrorMps)
          || Math.min(Math.min(overReadM, underReadM), Math.min(errorM, speedErrorMps)) < 0) {
        throw new IllegalArgumentException("odometry must be finite, and its bounds not negative");
      }
    }

    /** With the speed error that Subset-041 allows. */
    public Odometry(
        double distanceM, double speedMps, double overReadM, double underReadM, double errorM) {
      this(
          distanceM,
          speedMps,
          overReadM,
          underReadM,
          errorM,
          Motion.presumed(Math.abs(speedMps)).underReadingMps());
    }

    /** A reading without any error. */
    public static Odometry exact(double distanceM, double speedMps) {
      return new Odometry(distanceM, speedMps, 0, 0, 0, 0);
    }

    /** A reading whose error is bounded and does not grow. */
    public static Odometry within(double distanceM, double speedMps, double errorM) {
      return new Odometry(distanceM, speedMps, 0, 0, errorM);
    }

    /** This reading with the train at rest. */
    public Odometry atRest() {
      return new Odometry(distanceM, 0, overReadM, underReadM, errorM, 0);
    }
  }

  /** What comes from the track, or stands in for it. */
  sealed interface Trackside extends Input {}

  /** The user bits of a balise that the antenna passed at {@code timeS}. */
  record Balise(double timeS, Bits userBits) implements Trackside {}

  /** A balise that was detected but gave no telegram (3.16.2.4.1 b). */
  record UndecodedBalise(double timeS) implements Trackside {}

  /** A message from the signal converter. A main message is placed by the front end at T_DATA. */
  record Virtual(VirtualMessage message) implements Trackside {}

  /** The user bits of a message from a Euroloop (3.9.2). */
  record Loop(Bits userBits) implements Input {}

  /** What the {@link Transport} reports. */
  record Radio(Transport.Report report) implements Input {}

  /** What comes from the vehicle (Subset-034). */
  sealed interface TrainInterface extends Input {}

  /** A signal that holds until the next of its kind, also through power-off. */
  sealed interface Signal extends TrainInterface {}

  /** The on-board loses its supply. */
  record PowerOff() implements TrainInterface {}

  /** The supply is back. Give odometry with it, or the stored position is not used. */
  record PowerOn(ColdMovement movement) implements TrainInterface {}

  /** The on-board's own checks have found a fault that affects safety (4.4.5.1.1). */
  record SafetyFault() implements TrainInterface {}

  /** The local date and time at the cycle's time, from which the on-board counts on (3.18.5). */
  record Clock(OffsetDateTime localTime) implements TrainInterface {}

  /**
   * The vehicle reports other train data (5.17).
   *
   * @param needsValidation whether they count only once the driver has entered them
   */
  record TrainDataChanged(TrainData train, boolean needsValidation) implements TrainInterface {}

  /** Whether another engine controls this one (4.4.6.1.5). */
  record Sleeping(boolean requested) implements Signal {}

  /** Whether the engine may be shunted with its desks closed (4.4.20.1.6). */
  record PassiveShunting(boolean permitted) implements Signal {}

  /** Whether the engine may run behind another with a driver of its own (4.4.15.1.1.2). */
  record NonLeading(boolean permitted) implements Signal {}

  /** Whether the train acts on track conditions itself (5.18.2.2.2). Until then the driver does. */
  record ConditionHandling(boolean automatic) implements Signal {}

  /** The speed that the cruise control holds, if it is on (4.7.2). */
  record SetSpeed(OptionalDouble speedMps) implements Signal {}

  /** This cab's desk is open, and the other is closed. */
  record DeskOpened(Cab cab) implements Signal {}

  /** Both desks are closed. */
  record DeskClosed() implements Signal {}

  /** The direction controller has been moved (3.14.2). */
  record ControllerMoved(Controller position) implements Signal {}

  /** The state of the special brakes and the brake pressure. */
  record BrakeState(BrakeStatus status) implements Signal {}

  /** Whether the service brake fails to apply when it is commanded (3.14.1.2). */
  record ServiceBrakeFailure(boolean failed) implements Signal {}

  /** Whether the balise reader reports a malfunction, as it also does over metal (3.15.7). */
  record BaliseReaderAlarm(boolean raised) implements Signal {}

  /** What the train integrity device finds at the cycle's time (3.6.5.2.1). */
  record Integrity(boolean whole) implements TrainInterface {}

  /**
   * What a national system commands. It counts only while that system is in charge (4.4.17.4.2).
   *
   * @param tripped whether its own trip procedure is active (4.6.3 [35], [38])
   */
  record NationalCommand(int nidNtc, BrakeCommand brake, boolean tripped)
      implements TrainInterface {}

  /**
   * The speeds that a national system asks for once its level is announced (3.11.2.2 g and h). Each
   * is infinite where it asks for none.
   *
   * @param maxSpeedMps from the border until its first {@link NationalCommand} beyond it
   * @param systemSpeedMps over the last {@code systemDistanceM} before the border
   */
  record NationalSpeedLimits(
      int nidNtc, double maxSpeedMps, double systemSpeedMps, double systemDistanceM)
      implements TrainInterface {
    /** Refuses what is negative or not a number. */
    public NationalSpeedLimits {
      if (!(maxSpeedMps >= 0 && systemSpeedMps >= 0 && systemDistanceM >= 0)) {
        throw new IllegalArgumentException(
            "a national system's speeds and distance must be 0 or more");
      }
    }
  }

  /** The national system in charge has begun its own override (5.8.3.7.1). */
  record NationalOverride(int nidNtc) implements TrainInterface {}

  /** The NID_NTC of each national system that is isolated. It then counts as not on board. */
  record NationalIsolation(Set<Integer> isolated) implements Signal {
    /** Copies the set. */
    public NationalIsolation {
      isolated = Set.copyOf(isolated);
    }
  }

  /** Whether traction is on (Subset-034 2.5.4). It is only recorded. */
  record Traction(boolean on) implements Signal {}

  /** How the display is to ask for train data (Subset-034 2.6.1). It is only recorded. */
  record TrainDataEntry(Type type) implements Signal {
    /** In the order of M_TRAIN_DATA_ENTRY. */
    public enum Type {
      FIXED,
      FLEXIBLE,
      SWITCHABLE
    }
  }
}
