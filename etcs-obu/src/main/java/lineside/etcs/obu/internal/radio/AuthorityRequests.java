package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.NID_LTRBG;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.T_CYCRQST;
import static lineside.etcs.language.Variable.T_MAR;
import static lineside.etcs.language.Variable.T_TIMEOUTRQST;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/** When and why the train asks for an authority (3.8.2). */
public final class AuthorityRequests {
  /** T_CYCRQSTD (A.3.1). */
  private static final double DEFAULT_CYCLE_S = 60;

  private final Set<Reason> raised = EnumSet.noneOf(Reason.class);
  private final Set<Reason> asked = EnumSet.noneOf(Reason.class);
  private OptionalDouble beforeBrakingS = OptionalDouble.empty();
  private OptionalDouble beforeTimeoutS = OptionalDouble.empty();
  private double cycleS = DEFAULT_CYCLE_S;
  private double askedS;
  private List<Packet> border = List.of();

  /** In the order of the bits of Q_MARQSTREASON (3.8.2.8). */
  public enum Reason {
    START,
    BRAKING_SOON,
    TIMER_RUNNING_OUT,
    TRACK_DESCRIPTION_DELETED,
    TRACK_AHEAD_FREE
  }

  /** Takes packet 57, valid until the next (3.8.2.5). */
  public void accept(Packet packet) {
    beforeBrakingS =
        packet.isSpecial(T_MAR) ? OptionalDouble.empty() : OptionalDouble.of(packet.seconds(T_MAR));
    beforeTimeoutS =
        packet.isSpecial(T_TIMEOUTRQST)
            ? OptionalDouble.empty()
            : OptionalDouble.of(packet.seconds(T_TIMEOUTRQST));
    cycleS = packet.seconds(T_CYCRQST);
  }

  /** T_MAR, if the RBC wants requests before the train has to brake. */
  public OptionalDouble beforeBrakingS() {
    return beforeBrakingS;
  }

  /** Asks for a reason that lasts until it is answered. */
  public void raise(Reason reason) {
    raised.add(reason);
    asked.remove(reason);
  }

  /** The track is free up to the level 2/3 border at this group (3.8.2.7.1, 3.8.2.7.2). */
  public void raiseAtBorder(GroupId group) {
    border = List.of(Packet.toTrack(9, new Values().set(NID_LTRBG, group.raw())));
    raise(Reason.TRACK_AHEAD_FREE);
  }

  /**
   * The request has been answered, or has lost its point.
   *
   * @param afresh whether a reason that still holds is asked about at once. An RBC that only
   *     repeats the authority must not be asked again in every cycle
   */
  public void close(boolean afresh) {
    raised.clear();
    if (afresh) {
      asked.clear();
    }
  }

  /** The request to send now, if any; it then counts as sent. */
  @SuppressWarnings("EnumOrdinal")
  public Optional<Outgoing> takeDue(double timeS, boolean brakingSoon, double firstTimeoutS) {
    Set<Reason> reasons = EnumSet.noneOf(Reason.class);
    reasons.addAll(raised);
    if (brakingSoon) {
      reasons.add(Reason.BRAKING_SOON);
    }
    if (beforeTimeoutS.isPresent() && timeS >= firstTimeoutS - beforeTimeoutS.getAsDouble()) {
      reasons.add(Reason.TIMER_RUNNING_OUT);
    }
    if (reasons.isEmpty() || (asked.containsAll(reasons) && timeS - askedS < cycleS)) {
      return Optional.empty();
    }
    asked.addAll(reasons);
    askedS = timeS;
    List<Packet> packets = reasons.contains(Reason.TRACK_AHEAD_FREE) ? border : List.of();
    return Optional.of(
        new Outgoing(TrainMessage.AUTHORITY_REQUEST, List.of(), packets)
            .with(Q_MARQSTREASON, reasons.stream().mapToInt(r -> 1 << r.ordinal()).sum()));
  }
}
