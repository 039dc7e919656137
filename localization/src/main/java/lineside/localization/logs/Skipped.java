package lineside.localization.logs;

/** Why a line or a point of a log gave no fix. */
public enum Skipped {
  OTHER_SENTENCE("sentences that hold no position"),
  NOT_NMEA("lines that are not NMEA"),
  BAD_CHECKSUM("sentences with a wrong checksum"),
  MALFORMED("lines that are cut off or malformed"),
  NO_FIX("records without a valid fix"),
  NO_TIME("points without a time");

  private final String description;

  Skipped(String description) {
    this.description = description;
  }

  /** A plural noun phrase, to follow a count. */
  public String description() {
    return description;
  }

  /** Whether it points to damage, where the others are part of any healthy log. */
  public boolean isDamage() {
    return this == BAD_CHECKSUM || this == MALFORMED || this == NO_TIME;
  }
}
