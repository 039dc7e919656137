package lineside.per.internal.reading;

import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;

/**
 * Finds a frame's backboard in the pixels: a dark patch of its size, with paler ground on both
 * sides. At night or before dark trees there is none to find, and nothing follows from that.
 */
final class Backboard {
  /** The ground beside a board is at least this much paler than it. */
  private static final int CONTRAST = 25;

  /** A narrower board is lost in blur. */
  private static final double MIN_WIDTH_PX = 4;

  /** How far around a light's frame another board is looked for. */
  private static final double REACH_M = 1;

  /** A lower frame is filled by its lamp's glare, and looks pale whatever it is. */
  private static final double MIN_LAMPS_HIGH = 3;

  private Backboard() {}

  /** Whether a board fills this outline. */
  static boolean fills(Patch patch, Box outline) {
    if (outline.width() < MIN_WIDTH_PX) {
      return false;
    }
    int least = inside(patch, outline) + CONTRAST;
    return beside(patch, outline, -1) >= least && beside(patch, outline, 1) >= least;
  }

  /**
   * Whether a light is seen past the signal: the outline that it would give the frame is largely
   * pale, and a board stands to its left or right. A road light behind a dark signal looks so. What
   * is dark above or below the light is the rest of its own head.
   */
  static boolean standsApart(Patch patch, Box outline, SeenLamp light, double pixelsPerM) {
    if (outline.width() < MIN_WIDTH_PX || outline.height() < MIN_LAMPS_HIGH * light.diameterPx()) {
      return false;
    }
    int own = inside(patch, outline);
    int darkest = patch.grey(outline.grown(outline.width()), 0.05);
    if (own < darkest + CONTRAST) {
      return false;
    }
    double stepX = Math.max(1, outline.width() / 4);
    double stepY = Math.max(1, outline.height() / 6);
    int columns = (int) (REACH_M * pixelsPerM / stepX);
    int rows = (int) (REACH_M * pixelsPerM / stepY);
    for (int row = -rows; row <= rows; row++) {
      for (int column = -columns; column <= columns; column++) {
        Box other = outline.mapped(1, 1, column * stepX, row * stepY);
        if (Math.abs(light.x() - other.centreX()) > other.width() / 2
            && inside(patch, other) <= Math.min(own - CONTRAST, darkest + CONTRAST / 2)
            && fills(patch, other)) {
          return true;
        }
      }
    }
    return false;
  }

  /** How pale the paler parts are. A coloured lamp hardly changes that. */
  private static int inside(Patch patch, Box outline) {
    return patch.grey(
        Box.around(outline.centre(), 0.6 * outline.width(), 0.8 * outline.height()), 0.75);
  }

  private static int beside(Patch patch, Box outline, int side) {
    return patch.grey(
        Box.around(
            outline.centreX() + side * 0.85 * outline.width(),
            outline.centreY(),
            0.4 * outline.width(),
            0.8 * outline.height()),
        0.6);
  }
}
