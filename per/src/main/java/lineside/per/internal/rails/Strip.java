package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.camera.Pixel;

/**
 * A cut across one rail at one station.
 *
 * @param centre where the rail is expected
 * @param normal the unit vector across it
 * @param headPx the width of its head, or of the blur where that is wider
 */
record Strip(Pixel centre, Pixel normal, double lengthPx, double headPx) {
  /** A line in the strip, so far from its centre. */
  record Line(double offsetPx, double strength) {}

  /** Samples beyond the part that is searched, from which the clutter is judged. */
  private static final int SURROUND = 18;

  private static final int MAX_REACH = 3;
  private static final double BLUR_PX = 2;

  /** How wide a rail's head looks at this scale. */
  static double headPx(double pxPerM) {
    double sharpPx = TrackAhead.RAIL_HEAD_M * pxPerM;
    return Math.sqrt(sharpPx * sharpPx + BLUR_PX * BLUR_PX);
  }

  /** The lines between two offsets, as far as the picture goes. */
  List<Line> lines(Greys greys, Shade shade, double fromPx, double toPx) {
    double stepPx = headPx / 3;
    int reach = (int) Math.max(1, Math.min(MAX_REACH, lengthPx / 2));
    double alongPx = lengthPx / (2 * reach + 1);
    Pixel along = new Pixel(normal.y() * alongPx, -normal.x() * alongPx);
    int first = (int) Math.floor(fromPx / stepPx) - SURROUND;
    int last = (int) Math.ceil(toPx / stepPx) + SURROUND;
    while (first <= last && !Profile.fits(greys, at(first * stepPx), along, reach)) {
      first++;
    }
    // The picture is convex, so all samples between two that fit do too.
    while (last >= first && !Profile.fits(greys, at(last * stepPx), along, reach)) {
      last--;
    }
    Profile profile = new Profile(last - first + 1);
    for (int i = first; i <= last; i++) {
      profile.add(greys, at(i * stepPx), along, reach);
    }
    List<Line> lines = new ArrayList<>();
    for (Profile.Ridge ridge : profile.ridges(1, shade)) {
      lines.add(new Line((first + ridge.at()) * stepPx, ridge.strength()));
    }
    return lines;
  }

  Pixel at(double offsetPx) {
    return Vectors.plus(centre, offsetPx, normal);
  }
}
