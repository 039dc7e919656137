package lineside.etcs.obu.internal.linking;

import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;

/** A breach of the linking rules, with the link that it concerns. */
public record LinkingError(LinkingFault kind, Link link) {

  /** What the on-board must do about it. */
  public Reaction reaction() {
    return switch (kind) {
      case WRONG_DIRECTION -> Reaction.TRIP;
      case SECOND_MISSED_IN_A_ROW, SECOND_REPOSITIONING_GROUP -> Reaction.SERVICE_BRAKE;
      default -> link.reaction();
    };
  }
}
