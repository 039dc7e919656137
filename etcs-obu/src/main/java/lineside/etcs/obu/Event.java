package lineside.etcs.obu;

import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.radio.Notice;

/** Something that happened in a cycle. Its time is the cycle's. */
public sealed interface Event {
  /** The time of the cycle. */
  double timeS();

  /** The cycle ended in another mode or level than the last; also sent after the first cycle. */
  record ModeChanged(double timeS, Mode mode, Level level, Optional<TripReason> tripReason)
      implements Event {}

  /** The brake command changed. A release carries the reason that has ended. */
  record BrakeChanged(double timeS, BrakeCommand command, BrakeReason reason) implements Event {}

  /** The message of a passed group was found sound, and went on to the filters. */
  record GroupPassed(double timeS, GroupId group, boolean virtual, boolean linked)
      implements Event {}

  /**
   * A whole message, or its whole infill part, was not used.
   *
   * @param group empty if it could not be read
   * @param detail for people; may be empty
   */
  record MessageRejected(double timeS, Optional<GroupId> group, Rejection reason, String detail)
      implements Event {}

  /** One piece of a message did not pass the filters of 4.8, or was of no use. */
  record InformationRejected(
      double timeS, GroupId group, InformationKind kind, FilterVerdict reason) implements Event {}

  /** An announced group was not found as announced (3.16.2.6.1). */
  record LinkingFailed(double timeS, GroupId group, LinkingFault error, Reaction reaction)
      implements Event {}

  /**
   * The authority now ends elsewhere, or at another speed.
   *
   * @param shortening why it became shorter, if it did
   */
  record AuthorityChanged(
      double timeS,
      double distanceToEndM,
      double targetSpeedMps,
      Optional<ShorteningCause> shortening)
      implements Event {}

  /** A group sent its default telegram: the equipment behind it has failed (3.16.2.4.9). */
  record DefaultInformation(double timeS, GroupId group) implements Event {}

  /** A text from trackside has appeared, or has gone (3.12.3). */
  record TextChanged(double timeS, Text text, boolean shown) implements Event {}

  /** The driver tried what is not available now. */
  record ActionRefused(double timeS, DriverAction action) implements Event {}

  /** Something has happened on the radio that is no message in itself. */
  record RadioNotice(double timeS, Notice notice) implements Event {}
}
