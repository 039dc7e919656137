package lineside.etcs.obu;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeOrder;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.radio.RadioStatus;

/**
 * The on-board after a cycle.
 *
 * @param level level 0 until one has been entered
 * @param tripReason present in Trip and Post Trip (4.4.13.1.3, 4.4.14.1.2.1)
 * @param brakeAwaitsStandstill whether every cause of the brake command is gone, so that it only
 *     waits for the train to stop; never so in Trip
 * @param speedMps the estimated speed, a magnitude
 * @param supervision present in the modes that supervise speed
 * @param distanceToEndM from the estimated front end to the end or limit of authority
 * @param position empty until a linked group has been passed, and while a stored one is invalid
 * @param acknowledgement what the driver is asked to acknowledge first
 * @param startOfMission what the driver must enter next, during start of mission
 * @param announcedLevel the level that lies ahead, if it is another (5.10.1.3)
 * @param nationalSystem NID_NTC, in level NTC
 * @param operatedVersion the system version whose rules apply (3.17.2)
 * @param radio the connection, and what the transport is to do
 * @param train what the vehicle is told
 * @param indications the states that the driver must be shown
 * @param events what happened in this cycle, in order
 */
public record Status(
    double timeS,
    Mode mode,
    Level level,
    Optional<TripReason> tripReason,
    BrakeOrder brake,
    boolean brakeAwaitsStandstill,
    double speedMps,
    Optional<Supervision> supervision,
    OptionalDouble distanceToEndM,
    Optional<TrainPosition> position,
    Optional<Acknowledgement> acknowledgement,
    Optional<StartStep> startOfMission,
    Optional<Level> announcedLevel,
    OptionalInt nationalSystem,
    SystemVersion operatedVersion,
    RadioStatus radio,
    TrainOutputs train,
    Set<Indication> indications,
    List<Event> events) {

  /**
   * Whether the on-board's conditions for automatic driving hold (TAURO D4.2 3.1.1.1.2): Full
   * Supervision with the track known under the whole train, and no brake command.
   */
  public boolean permitsAutomaticDriving() {
    return mode == Mode.FS
        && !indications.contains(Indication.ENTERING_SUPERVISION)
        && brake.command() == BrakeCommand.NONE;
  }

  /** A state that is shown for as long as it lasts. */
  public enum Indication {
    /** 5.8.3.7. */
    OVERRIDE,
    /** SSP and gradient are not known under the whole train (4.4.9.1.4, 4.4.12.1.7). */
    ENTERING_SUPERVISION,
    /** 3.18.4.6.2.3. */
    SLIPPERY_RAIL,
    /** 5.16.1.4. */
    LEVEL_CROSSING_NOT_PROTECTED,
    /** The RBC asks whether the track ahead is free (3.15.5). */
    TRACK_AHEAD_FREE_REQUEST,
    /** An emergency stop has been accepted and not yet revoked (3.10). */
    EMERGENCY_STOP,
    /** 3.12.2.4. */
    ROUTE_UNSUITABLE,
    /** The train stands in a reversing area (5.13.1.3). */
    REVERSING_PERMITTED,
    /** The vehicle has reported other train data, which the driver must enter (5.17.2.2 S6). */
    TRAIN_DATA_TO_VALIDATE
  }
}
