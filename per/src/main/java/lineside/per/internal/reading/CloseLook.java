package lineside.per.internal.reading;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.LampDetector;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * A second, enlarged look at a head that has small lamps beside its main ones. The search is scaled
 * for the main lamps, and at that scale the network merges or overlooks the others.
 */
final class CloseLook {
  /** A lamp is a small one below this share of the head's largest. */
  private static final double SMALL_SHARE = 0.7;

  private static final double WANTED_PX = 4;
  private static final double LEAST_FACTOR = 1.3;
  private static final double MOST_FACTOR = 3;

  /** No enlargement brings back a lens that is smaller than this. */
  private static final double MIN_LENS_PX = 0.6;

  /** What the network needs around a head, in enlarged pixels. */
  private static final double CONTEXT_PX = 16;

  private CloseLook() {}

  /** Whether the frame has small lamps, at a size that enlarging can help. */
  static boolean helps(ExpectedFrame frame) {
    DoubleSummaryStatistics lensPx = lensPx(frame);
    return lensPx.getMin() <= SMALL_SHARE * lensPx.getMax()
        && lensPx.getMin() >= MIN_LENS_PX
        && WANTED_PX / lensPx.getMin() >= LEAST_FACTOR;
  }

  /** The lights that were found, with those on the shifted frame as the close look shows them. */
  static List<SeenLamp> at(
      Picture picture,
      ExpectedFrame frame,
      Pixel shift,
      List<SeenLamp> found,
      LampDetector detector) {
    Box head = frame.box(shift);
    double factor = Math.min(MOST_FACTOR, WANTED_PX / lensPx(frame).getMin());
    Region region =
        SearchRegion.covering(head.grown(CONTEXT_PX / factor)).intersection(picture.bounds());
    if (region.isEmpty()) {
      return found;
    }
    try (Mat pixels = picture.bgr(region)) {
      return joined(
          found,
          detector.enlarged(pixels, factor).shifted(region.x(), region.y()).lamps().stream()
              .filter(light -> head.grown(1).contains(light.x(), light.y()))
              .toList());
    }
  }

  private static DoubleSummaryStatistics lensPx(ExpectedFrame frame) {
    return frame.type().lamps().stream()
        .mapToDouble(lamp -> lamp.diameterM() * frame.pixelsPerM())
        .summaryStatistics();
  }

  /** A sure light replaces what the search made of it, unless that was a red. */
  private static List<SeenLamp> joined(List<SeenLamp> found, List<SeenLamp> close) {
    List<SeenLamp> lights = new ArrayList<>(found);
    for (SeenLamp light : close) {
      List<SeenLamp> same =
          found.stream().filter(it -> lights.contains(it) && touch(it, light)).toList();
      boolean better =
          light.confident() && same.stream().noneMatch(it -> it.colour() == LampColour.RED);
      if (better || same.isEmpty()) {
        lights.removeAll(same);
        lights.add(light);
      }
    }
    return lights;
  }

  /** The search reports a cluster of one colour as one light, in the middle. */
  private static boolean touch(SeenLamp found, SeenLamp close) {
    double reachPx =
        found.diameterPx() + (found.colour() == close.colour() ? close.diameterPx() : 0);
    return Math.hypot(found.x() - close.x(), found.y() - close.y()) < Math.max(1.5, reachPx / 2);
  }
}
