package lineside.etcs.obu.diagnosis;

import static lineside.etcs.language.Variable.M_ERROR;

import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/** The errors that an RBC is told about (3.16.4), in the order of M_ERROR. */
public enum ReportedError {
  LINKING,
  LINKED_GROUP_MESSAGE,
  UNLINKED_GROUP_MESSAGE,
  RADIO_MESSAGE,
  RADIO_SEQUENCE,
  RADIO_CONNECTION,
  SAFETY_CRITICAL_FAULT,
  DOUBLE_LINKING,
  DOUBLE_REPOSITIONING;

  /** The error that stands for a breach of the linking rules. */
  public static ReportedError of(LinkingFault kind) {
    return switch (kind) {
      case INCONSISTENT_MESSAGE -> LINKED_GROUP_MESSAGE;
      case SECOND_MISSED_IN_A_ROW -> DOUBLE_LINKING;
      case SECOND_REPOSITIONING_GROUP -> DOUBLE_REPOSITIONING;
      default -> LINKING;
    };
  }

  /** Packet 4. */
  @SuppressWarnings("EnumOrdinal")
  public Packet packet() {
    return Packet.toTrack(4, new Values().set(M_ERROR, ordinal()));
  }
}
