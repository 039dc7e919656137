package lineside.simulator.render.landscape;

import java.util.List;

/** The digits and capital letters of an indicator, five dots wide and seven high. */
final class DotMatrix {
  static final int COLUMNS = 5;
  static final int ROWS = 7;

  /** A row is one base-32 digit, whose highest bit is the left dot. */
  private static final List<String> GLYPHS =
      List.of(
          "ehhhhhe", "4c44444", "eh1248v", "eh161he", "26aiv22", "vgu11he", "68guhhe", "v124888",
          "ehhehhe", "ehhf12c", "ehhvhhh", "uhhuhhu", "ehggghe", "uhhhhhu", "vgguggv", "vgguggg",
          "ehgnhhf", "hhhvhhh", "e44444e", "72222ic", "hikokih", "ggggggv", "hrllhhh", "hhpljhh",
          "ehhhhhe", "uhhuggg", "ehhhlid", "uhhukih", "fgge11u", "v444444", "hhhhhhe", "hhhhha4",
          "hhhllla", "hha4ahh", "hha4444", "v1248gv");

  private DotMatrix() {}

  static boolean isLit(char character, int column, int row) {
    int dots = Character.digit(GLYPHS.get(Character.digit(character, 36)).charAt(row), 32);
    return column < COLUMNS && (dots >> (COLUMNS - 1 - column) & 1) == 1;
  }
}
