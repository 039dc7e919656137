package lineside.etcs.obu.linking;

/** A breach of the linking rules, with the link that it concerns. */
public record LinkingError(Kind kind, Link link) {

  /** The kinds of breach. */
  public enum Kind {
    /** 3.16.2.3.1 a). */
    FOUND_TOO_EARLY,
    /** 3.16.2.3.1 b). */
    NOT_FOUND,
    /** 3.16.2.3.1 c). */
    LATER_GROUP_FOUND,
    /** 3.16.2.3.2. */
    WRONG_DIRECTION,
    /** 3.16.2.4.1. */
    INCONSISTENT_MESSAGE,
    /** 3.16.2.7.1.1. */
    SECOND_MISSED_IN_A_ROW,
    /** 3.16.2.7.2.2. */
    SECOND_REPOSITIONING_GROUP
  }

  /** What the on-board must do about it. */
  public Reaction reaction() {
    return switch (kind) {
      case WRONG_DIRECTION -> Reaction.TRIP;
      case SECOND_MISSED_IN_A_ROW, SECOND_REPOSITIONING_GROUP -> Reaction.SERVICE_BRAKE;
      default -> link.reaction();
    };
  }
}
