package lineside.etcs.obu.monitoring;

/** The types of target of 3.13.8.2.1. */
public enum TargetKind {
  /** A decrease of the MRSP that no TSR causes. */
  SPEED_DECREASE,
  /** A decrease of the MRSP that a TSR causes. */
  TEMPORARY_RESTRICTION,
  LIMIT_OF_AUTHORITY,
  /** The only target braked to with the service brake, and by the estimated front end. */
  END_OF_AUTHORITY,
  SUPERVISED_LOCATION,
  STAFF_RESPONSIBLE_END;

  /** Whether this is a decrease of the MRSP. */
  public boolean inSpeedProfile() {
    return this == SPEED_DECREASE || this == TEMPORARY_RESTRICTION;
  }

  /** Whether this is the EOA or the SvL. */
  public boolean endsAuthority() {
    return this == END_OF_AUTHORITY || this == SUPERVISED_LOCATION;
  }

  /** Whether the train may pass at the target speed plus the ceiling margins (3.13.8.3.1). */
  public boolean hasCeiling() {
    return inSpeedProfile() || this == LIMIT_OF_AUTHORITY;
  }
}
