package lineside.scv;

/** Why the converter has no safe aspect to use. */
public enum Withheld {
  NOT_OPERATIONAL("the converter lacks a position, a journey or an active cab"),
  PER_UNAVAILABLE("perception did not answer, or was not available"),
  NOT_DETECTED("perception did not read every frame"),
  NOT_SAFE("the aspect was not read as safe"),
  FRAMES_INCONSISTENT("the signal's frames contradict each other"),
  IMPOSSIBLE_ASPECT("the map says that this signal cannot show what was read"),
  NO_EXPECTED_ASPECT("the expected aspect is missing, stale or impossible"),
  EXPECTED_DIFFERS("the expected aspect differs from what was read"),
  POSITION_UNRELIABLE("the train's track or position cannot be relied on"),
  MORE_RESTRICTIVE_SEEN("something more restrictive was seen after the last safe aspect"),
  EXPIRED("the last safe aspect is too old"),
  TRACK_AHEAD_UNCONFIRMED("the train runs on sight, and the track ahead was not confirmed free"),
  CROSSING_MISSED("the train left the signal behind with no crossing reported"),
  NO_TELEGRAM("the map has no telegram for the aspect");

  private final String explanation;

  Withheld(String explanation) {
    this.explanation = explanation;
  }

  /** The reason as a clause for a report. */
  public String explanation() {
    return explanation;
  }
}
