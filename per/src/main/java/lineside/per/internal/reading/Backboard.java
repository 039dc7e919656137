package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;

/**
 * What the pixels show of a frame's backboard: a dark patch of its size, with paler ground on both
 * sides. In a tunnel or before dark trees there is none to find, and nothing follows from that.
 *
 * @param outline where the frame is taken to be
 */
record Backboard(Patch patch, Box outline) {
  /** By day the ground beside a board is at least this much paler than it. */
  private static final int CONTRAST = 25;

  /** An unlit lens or display is at most this much paler than a backboard; a mast is more. */
  private static final int OVER_BOARD = 45;

  /** A backboard that gets this much paler has something before it. */
  private static final int PALED = 20;

  /** In the dark all is dark, so a margin shrinks with the surroundings, down to noise. */
  private static final double OF_SURROUNDINGS = 0.4;

  private static final int NOISE_GREY = 6;

  /** A narrower board is lost in blur. */
  private static final double MIN_WIDTH_PX = 4;

  /** A board may be a half larger or a third smaller than its type says. */
  private static final double SIZE_LOG = 0.4;

  /** How far around a light's frame another board is looked for. */
  private static final double REACH_M = 1;

  /** A faint board counts against a light only if it is this much nearer to the mapped place. */
  private static final double NEARER_M = 0.25;

  /** A lower frame is filled by its lamp's glare, and looks pale whatever it is. */
  private static final double MIN_LAMPS_HIGH = 3;

  /** How pale the board is; a lamp's coloured glow hardly changes that. */
  int grey() {
    return inside(0.3);
  }

  /** Whether a board fills the outline. */
  boolean fills() {
    return edges() == 2;
  }

  /** How many of its two sides show against paler ground. */
  int edges() {
    if (outline.width() < MIN_WIDTH_PX) {
      return 0;
    }
    int own = paleParts();
    int edges = 0;
    for (int side = -1; side <= 1; side += 2) {
      int ground = beside(side);
      edges += ground >= own + margin(ground, CONTRAST) ? 1 : 0;
    }
    return edges;
  }

  /** Whether the network sees a head of about this size here. */
  boolean isAmong(List<SeenHead> heads) {
    return heads.stream()
        .map(SeenHead::box)
        .anyMatch(
            head ->
                head.overlap(outline) > 0.6
                    && Math.abs(Math.log(head.height() / outline.height())) < SIZE_LOG);
  }

  /** Whether a part that should be unlit is so much paler than a board that it is covered. */
  boolean isCovered(Box part, int boardGrey) {
    return patch.grey(part, 0.5) > boardGrey + margin(surroundings(0.7), OVER_BOARD);
  }

  /**
   * Whether something has come before a board that was so dark, or before one of these lenses. The
   * margins are the day's, since at night the headlights pale a head as it nears.
   */
  boolean isCoveredSince(int boardGrey, List<Box> lenses) {
    return grey() > boardGrey + PALED
        || lenses.stream().anyMatch(lens -> patch.grey(lens, 0.5) > boardGrey + OVER_BOARD);
  }

  /**
   * Whether a light is seen past the signal: the outline that it gives the frame is largely pale,
   * and a board stands to its left or right. A road light behind a dark signal looks so. What is
   * dark above or below the light is the rest of its own head.
   *
   * @param shift how far the outline lies from the mapped place
   */
  boolean standsApart(SeenLamp light, Pixel shift, double pixelsPerM) {
    if (outline.width() < MIN_WIDTH_PX || outline.height() < MIN_LAMPS_HIGH * light.diameterPx()) {
      return false;
    }
    int own = paleParts();
    int darkest = surroundings(0.05);
    // At night a lamp's own glare pales its board by as much as the sky would.
    boolean faint = own < darkest + CONTRAST;
    int contrast = faint ? margin(own, CONTRAST) : CONTRAST;
    double withinPx =
        faint ? Math.hypot(shift.x(), shift.y()) - NEARER_M * pixelsPerM : Double.POSITIVE_INFINITY;
    if (own < darkest + contrast || withinPx < 0) {
      return false;
    }
    double stepX = Math.max(1, outline.width() / 4);
    double stepY = Math.max(1, outline.height() / 6);
    int columns = (int) (REACH_M * pixelsPerM / stepX);
    int rows = (int) (REACH_M * pixelsPerM / stepY);
    for (int row = -rows; row <= rows; row++) {
      for (int column = -columns; column <= columns; column++) {
        var other = new Backboard(patch, outline.mapped(1, 1, column * stepX, row * stepY));
        if (Math.abs(light.x() - other.outline.centreX()) > outline.width() / 2
            && Math.hypot(shift.x() + column * stepX, shift.y() + row * stepY) <= withinPx
            && other.paleParts() <= Math.min(own - contrast, darkest + CONTRAST / 2)
            && other.fills()) {
          return true;
        }
      }
    }
    return false;
  }

  private static int margin(int surroundings, int byDay) {
    return (int) Math.min(byDay, Math.max(NOISE_GREY, OF_SURROUNDINGS * surroundings));
  }

  private int paleParts() {
    return inside(0.75);
  }

  private int inside(double share) {
    return patch.grey(
        Box.around(outline.centre(), 0.6 * outline.width(), 0.8 * outline.height()), share);
  }

  private int surroundings(double share) {
    return patch.grey(outline.grown(outline.width()), share);
  }

  private int beside(int side) {
    return patch.grey(
        Box.around(
            outline.centreX() + side * 0.85 * outline.width(),
            outline.centreY(),
            0.4 * outline.width(),
            0.8 * outline.height()),
        0.6);
  }
}
