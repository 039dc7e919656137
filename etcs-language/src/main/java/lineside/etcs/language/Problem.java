package lineside.etcs.language;

/** Something readable that the language does not allow; {@code detail} says what, for people. */
public record Problem(Kind kind, String detail) {
  /** The rule that is broken. */
  public enum Kind {
    /** A variable has a spare value (3.16.1.1.1). */
    SPARE_VALUE,
    /** NID_PACKET is spare (7.3.3.4), and 3.17.3.11 does not excuse it. */
    UNKNOWN_PACKET,
    /** X is neither 1 nor 2, so only the header was read. The reaction is that of 3.17.3.5. */
    UNSUPPORTED_VERSION,
    /** Q_UPDOWN marks the telegram as sent from the train to the track. */
    DOWN_LINK,
    /** A packet that the message must have is not there. */
    MISSING_PACKET,
    /** A packet that this medium or message cannot carry, or not at this place. */
    MISPLACED_PACKET,
    /** A packet that may come only once comes again (8.4.1.4, 8.4.1.5). */
    REPEATED_PACKET;

    /** Whether it concerns which packets a message has, and not the value of a variable. */
    public boolean isComposition() {
      return this == MISSING_PACKET || this == MISPLACED_PACKET || this == REPEATED_PACKET;
    }
  }
}
