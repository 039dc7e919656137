package lineside.per.internal.lamps;

import java.util.stream.IntStream;

/** The layout of the indicator network's input and output, which training shares. */
public final class IndicatorGrid {
  /** The side of the input. */
  public static final int SIDE_PX = 40;

  /** The input covers a square of so many times the display's longer side. */
  public static final double CONTEXT = 1.6;

  /** The logit of a dark display. */
  public static final int DARK = 0;

  /** The logit of anything that is neither a character nor a dark display. */
  public static final int NO_CHARACTER = 1;

  /** The logit of white light; that of yellow follows. */
  public static final int WHITE = 44;

  /** The number of outputs. */
  public static final int CHANNELS = 46;

  private static final int NUMBERS = 2;
  private static final int LETTERS = 18;

  private IndicatorGrid() {}

  /** The outputs that compete for a display of numbers or of letters: 1 and I never meet. */
  public static int[] choices(boolean numbers) {
    return IntStream.concat(
            IntStream.of(DARK, NO_CHARACTER),
            numbers ? IntStream.range(NUMBERS, LETTERS) : IntStream.range(LETTERS, WHITE))
        .toArray();
  }

  /** The text that the output of a number or a letter stands for. */
  public static String text(int channel) {
    return channel < LETTERS
        ? Integer.toString(channel - NUMBERS + 1)
        : Character.toString('A' + channel - LETTERS);
  }
}
