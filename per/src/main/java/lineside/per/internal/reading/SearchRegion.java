package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Region;

/**
 * The part of a picture that is searched: the target, and the neighbours that could pass for it.
 */
final class SearchRegion {
  private static final double SIGMAS = 4;

  /** The network needs this much around a head. */
  private static final double CONTEXT_PX = 16;

  private static final double CONTEXT_M = 0.6;

  private SearchRegion() {}

  static Region of(List<ExpectedFrame> target, List<ExpectedFrame> neighbours, Region picture) {
    Box own = target.stream().map(SearchRegion::reach).reduce(SearchRegion::union).orElseThrow();
    if (covering(own).intersection(picture).isEmpty()) {
      return new Region(0, 0, 0, 0);
    }
    double perM = target.get(0).pixelsPerM();
    Box all =
        neighbours.stream()
            // A much nearer signal would fill the region, at a scale that is not being searched.
            .filter(frame -> frame.pixelsPerM() < 2 * perM)
            .map(SearchRegion::reach)
            .filter(box -> box.overlap(own) > 0)
            .reduce(own, SearchRegion::union);
    return covering(all.grown(Math.max(CONTEXT_PX, CONTEXT_M * perM))).intersection(picture);
  }

  private static Box reach(ExpectedFrame frame) {
    Box box = frame.box(new Pixel(0, 0));
    return Box.around(
        box.centre(),
        box.width() + 2 * SIGMAS * frame.sigmaXPx(),
        box.height() + 2 * SIGMAS * frame.sigmaYPx());
  }

  static Box union(Box a, Box b) {
    double left = Math.min(a.x(), b.x());
    double top = Math.min(a.y(), b.y());
    return new Box(
        left,
        top,
        Math.max(a.x() + a.width(), b.x() + b.width()) - left,
        Math.max(a.y() + a.height(), b.y() + b.height()) - top);
  }

  static Region covering(Box box) {
    return Region.covering(box.x(), box.y(), box.x() + box.width(), box.y() + box.height());
  }
}
