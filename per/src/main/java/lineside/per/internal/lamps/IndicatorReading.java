package lineside.per.internal.lamps;

/** What an indicator shows in one picture. */
public sealed interface IndicatorReading {
  /** A number from 1 to 16 or a capital letter, with the network's probability for it. */
  record Lit(String text, double score) implements IndicatorReading {}

  /** Nothing is lit where the display is. */
  record Dark(double score) implements IndicatorReading {}

  /** The picture does not tell. This never means that the display is dark. */
  record Unreadable(Reason reason) implements IndicatorReading {}

  /** Why an indicator was not read. */
  enum Reason {
    /** Too few pixels for a character. */
    TOO_SMALL,
    /** Part of the display lies outside the picture. */
    OUT_OF_VIEW,
    /** It is hidden, dazzled or absent, or what it shows is no character. */
    NO_CHARACTER,
    /** No one reading is likely enough. */
    AMBIGUOUS,
    /** The character is white where yellow is expected, or the reverse: another display's. */
    OTHER_COLOUR
  }
}
