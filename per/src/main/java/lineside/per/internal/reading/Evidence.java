package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;

/**
 * What the search region of one picture holds.
 *
 * @param lights everything that the network found, weak detections included
 */
record Evidence(
    Patch patch, List<SeenLamp> lights, List<SeenHead> heads, int pictureWidth, int pictureHeight) {
  /** An unlit lens or display is at most this much paler than a backboard; a mast is more. */
  static final int OVER_BOARD = 45;

  /** In the dark a mast is dark too, so the margin shrinks with the surroundings, down to noise. */
  private static final double OF_SURROUNDINGS = 0.4;

  private static final int NOISE_GREY = 6;

  /** Whether a part of a frame, which should be unlit, is so pale that something is before it. */
  boolean isCovered(Box part, Box frame, int boardGrey) {
    int around = patch.grey(frame.grown(frame.width()), 0.7);
    return patch.grey(part, 0.5)
        > boardGrey + Math.min(OVER_BOARD, Math.max(NOISE_GREY, OF_SURROUNDINGS * around));
  }
}
