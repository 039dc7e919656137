package lineside.etcs.obu;

import lineside.etcs.language.Bits;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.braking.Motion;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.protection.Controller;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;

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

  /** A signal from the vehicle. It holds until the next of its kind. */
  sealed interface TrainInterface extends Input {}

  /** This cab's desk is open, and the other is closed. */
  record DeskOpened(Cab cab) implements TrainInterface {}

  /** Both desks are closed. */
  record DeskClosed() implements TrainInterface {}

  /** The direction controller has been moved (3.14.2). */
  record ControllerMoved(Controller position) implements TrainInterface {}

  /** The state of the special brakes and the brake pressure. */
  record BrakeState(BrakeStatus status) implements TrainInterface {}

  /** Whether the service brake fails to apply when it is commanded (3.14.1.2). */
  record ServiceBrakeFailure(boolean failed) implements TrainInterface {}

  /** Whether the balise reader reports a malfunction, as it also does over metal (3.15.7). */
  record BaliseReaderAlarm(boolean raised) implements TrainInterface {}

  /** What the train integrity device finds at the cycle's time (3.6.5.2.1). */
  record Integrity(boolean whole) implements TrainInterface {}

  /**
   * What a national system commands. It counts only while that system is in charge (4.4.17.4.2).
   *
   * @param tripped whether its own trip procedure is active (4.6.3 [35], [38])
   */
  record NationalCommand(int nidNtc, BrakeCommand brake, boolean tripped)
      implements TrainInterface {}
}
