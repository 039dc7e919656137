package lineside.per.internal.lamps;

import static org.bytedeco.opencv.global.opencv_core.flip;
import static org.bytedeco.opencv.global.opencv_imgproc.getRectSubPix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point2f;
import org.bytedeco.opencv.opencv_core.Size;

/**
 * Looks at a candidate again: mirrored, shifted and at other scales. A lamp stays one in every
 * view, while a chance pattern of leaves or windows mostly does not.
 */
final class SecondLook implements AutoCloseable {
  private static final int VIEW_PX = 64;

  /** Larger lamps are reduced to this first, so that some of their head is in view. */
  private static final double LARGEST_PX = 16;

  private static final double BEYOND_DOUBT = 0.98;

  private record View(double scale, int shiftPx, boolean mirrored) {}

  private static final List<View> OF_SMALL =
      List.of(
          new View(1, 0, true),
          new View(1, 2, false),
          new View(0.75, 0, true),
          new View(1.3, 2, false));
  private static final List<View> OF_LARGE =
      List.of(
          new View(1, 0, true),
          new View(1, 2, false),
          new View(0.75, 0, true),
          new View(0.5, 2, false));

  private final PictureFeed feed;
  private final Thresholds thresholds;
  private final Mat cut = new Mat();
  private final Mat scaled = new Mat();

  SecondLook(PictureFeed feed, Thresholds thresholds) {
    this.feed = feed;
    this.thresholds = thresholds;
  }

  /** The candidate with the mean of the scores of its first look and of the further ones. */
  SeenLamp at(Mat picture, SeenLamp candidate) {
    if (candidate.score() >= BEYOND_DOUBT) {
      return candidate;
    }
    List<SeenLamp> looks = new ArrayList<>(List.of(candidate));
    List<View> views = candidate.diameterPx() > 5 ? OF_LARGE : OF_SMALL;
    views.forEach(view -> look(picture, candidate, view).ifPresent(looks::add));
    double[] scores = new double[LampGrid.COLOURS.size()];
    for (SeenLamp look : looks) {
      scores[LampGrid.COLOURS.indexOf(LampColour.RED)] += look.redScore() / (1 + views.size());
      if (look.colour() != LampColour.RED) {
        scores[LampGrid.COLOURS.indexOf(look.colour())] += look.score() / (1 + views.size());
      }
    }
    double diameter =
        looks.stream().mapToDouble(look -> look.score() * look.diameterPx()).sum()
            / looks.stream().mapToDouble(SeenLamp::score).sum();
    return thresholds.lamp(candidate.x(), candidate.y(), diameter, scores);
  }

  private Optional<SeenLamp> look(Mat picture, SeenLamp candidate, View view) {
    int side =
        (int) Math.round(VIEW_PX / view.scale / Math.min(1, LARGEST_PX / candidate.diameterPx()));
    int left = (int) candidate.x() + view.shiftPx - side / 2;
    int top = (int) candidate.y() + view.shiftPx - side / 2;
    try (var size = new Size(side, side);
        var centre = new Point2f(left + (side - 1) / 2f, top + (side - 1) / 2f)) {
      getRectSubPix(picture, size, centre, cut);
    }
    PictureFeed.scale(cut, scaled, VIEW_PX, VIEW_PX);
    if (view.mirrored) {
      flip(scaled, scaled, 1);
    }
    double unit = (double) side / VIEW_PX;
    double reach = Math.max(3 * unit, 0.6 * candidate.diameterPx());
    return LampGrid.decode(feed.run(scaled, 1), new Box(0, 0, VIEW_PX, VIEW_PX), thresholds)
        .lamps()
        .stream()
        .map(
            lamp ->
                view.mirrored
                    ? lamp.mapped(-unit, unit, left + side, top)
                    : lamp.mapped(unit, unit, left, top))
        .filter(lamp -> Math.hypot(lamp.x() - candidate.x(), lamp.y() - candidate.y()) < reach)
        .findFirst();
  }

  @Override
  public void close() {
    cut.close();
    scaled.close();
  }
}
