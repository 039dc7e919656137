package lineside.per.internal.rtsa;

import java.util.Arrays;
import lineside.per.internal.picture.Luma;
import lineside.per.internal.picture.Region;

/**
 * Tells a new picture from a repeated one. Each is compared with the last that was new, on a grid
 * over the whole picture and on another over the signal, which at night may be all that moves.
 */
final class PictureChange {
  /** How a picture compares with the last new one. */
  enum Kind {
    /** The same to the last grey level. */
    IDENTICAL,
    /** Different by no more than noise, or than a codec makes of a frozen source. */
    STILL,
    CHANGED
  }

  private static final int GRID = 48;
  private static final int NOISE_LEVELS = 6;
  private static final int MIN_CHANGED_POINTS = 3;

  private Region watched = new Region(0, 0, 0, 0);
  private int[] reference = new int[0];
  private int[] previous = new int[0];

  /** Compares a picture; if it is new, later ones are compared on the focus as well. */
  Kind compare(Luma luma, Region focus) {
    int[] now = sample(luma, watched);
    int changed = now.length == reference.length ? 0 : MIN_CHANGED_POINTS;
    for (int i = 0; i < Math.min(now.length, reference.length); i++) {
      changed += Math.abs(now[i] - reference[i]) > NOISE_LEVELS ? 1 : 0;
    }
    if (changed >= MIN_CHANGED_POINTS) {
      watched = focus;
      reference = sample(luma, watched);
      previous = reference;
      return Kind.CHANGED;
    }
    boolean identical = Arrays.equals(now, previous);
    previous = now;
    return identical ? Kind.IDENTICAL : Kind.STILL;
  }

  private static int[] sample(Luma luma, Region focus) {
    Region whole = new Region(0, 0, luma.width(), luma.height());
    Region inside = focus.intersection(whole);
    int[] points = new int[2 * GRID * GRID];
    int at = 0;
    for (Region region : new Region[] {whole, inside.isEmpty() ? whole : inside}) {
      for (int row = 0; row < GRID; row++) {
        for (int column = 0; column < GRID; column++) {
          points[at++] =
              luma.at(
                  region.x() + column * region.width() / GRID,
                  region.y() + row * region.height() / GRID);
        }
      }
    }
    return points;
  }
}
