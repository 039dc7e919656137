package lineside.app.report;

import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.LampColour;

/** The colours of the report and the overlays, as 0xRRGGBB. */
public final class Palette {
  static final int RED = 0xD93A3A;
  static final int YELLOW = 0xE9B000;
  static final int GREEN = 0x1FA05A;
  public static final int GREY = 0x8A929C;
  public static final int WHITE = 0xFFFFFF;
  public static final int RAILS = 0x35D0F0;
  public static final int NEIGHBOUR = 0xE070E0;

  private Palette() {}

  /** Red for stop, green where nothing restricts, yellow between, grey for nothing read. */
  static int of(SignalVector vector) {
    if (!vector.isComplete()) {
      return GREY;
    }
    AspectMeaning meaning = AspectMeaning.of(vector);
    if (meaning.authority().compareTo(Authority.ON_SIGHT) < 0) {
      return RED;
    }
    return meaning.blocks() > 1 && meaning.speedKmh().isEmpty() ? GREEN : YELLOW;
  }

  /** The mark of a lit lamp. */
  public static int of(LampColour colour) {
    return switch (colour) {
      case RED -> 0xFF4040;
      case YELLOW -> 0xFFD020;
      case GREEN -> 0x30FF80;
      case WHITE -> WHITE;
    };
  }

  static String css(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
