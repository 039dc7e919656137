package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;

/**
 * A signal at the place where it was found a moment ago, which rules out lights that lie off it.
 * Near a signal its mapped place is uncertain by much of the picture, and the next signal's red or
 * a road's would pass for its own while its lamp flashes off.
 *
 * @param lensPx the size of its largest lens
 * @param flashing whether the followed light flashes at its type's rate, as no street lamp does
 * @param boardShows whether this picture bears the place out
 */
record FollowedSignal(
    List<ExpectedFrame> frames, Pixel shift, double lensPx, boolean flashing, boolean boardShows) {
  /** With its glare, a lamp at the signal looks larger than this share of its lens. */
  private static final double FAR_SHARE = 0.6;

  /** A followed board this near the mapped place is the signal's, whatever shines beside it. */
  private static final double AT_ITS_PLACE_M = 0.5;

  /** How far a lamp may seem to move from one picture to the next. */
  private static final double JITTER_M = 0.15;

  private static final double JITTER_PX = 1.5;

  static FollowedSignal of(
      List<ExpectedFrame> frames, Anchor.Find last, Patch patch, double lensPx, boolean flashing) {
    Pixel shift = last.shift(frames.get(0).pixelsPerM());
    // The housing of a road light that passes behind the board takes one of its edges away.
    boolean boardShows =
        last.offsetM() <= AT_ITS_PLACE_M
            && new Backboard(patch, frames.get(0).box(shift)).edges() >= (last.onBoard() ? 1 : 2);
    return new FollowedSignal(frames, shift, lensPx, flashing, boardShows);
  }

  /**
   * Whether the light may be one of the signal's. Unless the board shows, a lamp of the right size
   * always may, so that a wrong place cannot hide the true signal. Above and below the board it may
   * even then, since a head can be taller than its type.
   */
  boolean mayOwn(SeenLamp light) {
    Box signal = frames.stream().map(it -> it.box(shift)).reduce(SearchRegion::union).orElseThrow();
    if (signal.contains(light.x(), light.y()) || isAtALens(light)) {
      return true;
    }
    boolean small = light.diameterPx() < lensPx;
    if (boardShows) {
      return !small && Math.abs(light.x() - signal.centreX()) <= signal.width() / 2;
    }
    boolean far = flashing ? small : light.diameterPx() < FAR_SHARE * lensPx;
    return !far || signal.grown(0.5 * signal.width()).contains(light.x(), light.y());
  }

  private boolean isAtALens(SeenLamp light) {
    Pixel at = light.box().centre();
    double reachPx = JITTER_PX + JITTER_M * frames.get(0).pixelsPerM();
    return frames.stream()
        .flatMap(frame -> frame.type().lamps().stream().map(lamp -> frame.place(lamp, shift)))
        .anyMatch(lens -> Math.hypot(lens.x() - at.x(), lens.y() - at.y()) <= reachPx);
  }
}
