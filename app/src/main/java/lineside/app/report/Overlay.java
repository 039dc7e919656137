package lineside.app.report;

import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_CUBIC;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import java.util.function.UnaryOperator;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.rtsa.Observation;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/** Draws what PER made of a picture. */
public final class Overlay {
  private static final double CLOSE_UP_HEIGHTS = 2.2;
  private static final int MIN_CLOSE_UP_PX = 40;

  private Overlay() {}

  /** The projected rails, the search region, the frames and the lamps, on the whole picture. */
  public static void draw(Mat bgr, Observation seen) {
    Pen pen = new Pen(bgr, Math.max(1, bgr.rows() / 700));
    int rails = seen.view().railsFound() ? Palette.RAILS : Palette.GREY;
    pen.path(seen.view().leftRail(), rails);
    pen.path(seen.view().rightRail(), rails);
    Region region = seen.findings().region();
    if (!region.isEmpty()) {
      pen.box(new Box(region.x(), region.y(), region.width(), region.height()), Palette.RAILS);
    }
    mark(pen, seen.findings(), box -> box);
  }

  /** An enlarged square around the target with its marks; false if the target is not in view. */
  public static boolean closeUp(Picture picture, Findings findings, int sidePx, Mat into) {
    if (findings.frames().isEmpty()) {
      return false;
    }
    Box first = findings.frames().get(0);
    if (!new Box(0, 0, picture.width(), picture.height())
        .contains(first.centreX(), first.centreY())) {
      return false;
    }
    double reach = CLOSE_UP_HEIGHTS * first.longerSide();
    for (Box frame : findings.frames()) {
      double away =
          Math.max(
              Math.abs(frame.centreX() - first.centreX()),
              Math.abs(frame.centreY() - first.centreY()));
      reach = Math.max(reach, 2 * away + 1.5 * frame.longerSide());
    }
    int side =
        (int)
            Math.min(Math.max(MIN_CLOSE_UP_PX, reach), Math.min(picture.width(), picture.height()));
    int left = (int) Math.max(0, Math.min(picture.width() - side, first.centreX() - side / 2.0));
    int top = (int) Math.max(0, Math.min(picture.height() - side, first.centreY() - side / 2.0));
    double scale = (double) sidePx / side;
    try (Mat part = picture.bgr(new Region(left, top, side, side));
        var size = new Size(sidePx, sidePx)) {
      resize(part, into, size, 0, 0, scale < 1 ? INTER_AREA : INTER_CUBIC);
    }
    mark(new Pen(into, 1), findings, box -> box.mapped(scale, scale, -left * scale, -top * scale));
    return true;
  }

  private static void mark(Pen pen, Findings findings, UnaryOperator<Box> placed) {
    findings.neighbours().forEach(box -> pen.box(placed.apply(box).grown(2), Palette.NEIGHBOUR));
    findings.frames().forEach(box -> pen.box(placed.apply(box).grown(3), Palette.WHITE));
    for (SeenLamp light : findings.lights()) {
      Box core = placed.apply(light.box());
      int colour =
          findings.ownLights().contains(light) ? Palette.of(light.colour()) : Palette.NEIGHBOUR;
      pen.circle(core.centre(), core.width() / 2 + 4, colour, false);
    }
  }
}
