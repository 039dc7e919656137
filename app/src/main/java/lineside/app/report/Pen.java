package lineside.app.report;

import static org.bytedeco.opencv.global.opencv_imgproc.FONT_HERSHEY_SIMPLEX;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;

import java.text.Normalizer;
import java.util.List;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;

/** Draws on a BGR picture, in colours given as 0xRRGGBB. */
record Pen(Mat canvas, int thickness) {
  /** OpenCV takes coordinates in sixteenths of a pixel. */
  private static final int SHIFT = 4;

  private static final double FAR_PX = 1e5;

  void path(List<Pixel> points, int rgb) {
    for (int i = 1; i < points.size(); i++) {
      try (Point from = point(points.get(i - 1));
          Point to = point(points.get(i));
          Scalar colour = colour(rgb)) {
        opencv_imgproc.line(canvas, from, to, colour, thickness, LINE_AA, SHIFT);
      }
    }
  }

  void box(Box box, int rgb) {
    double left = box.x() - 0.5;
    double top = box.y() - 0.5;
    double right = left + box.width();
    double bottom = top + box.height();
    Pixel corner = new Pixel(left, top);
    path(
        List.of(
            corner,
            new Pixel(right, top),
            new Pixel(right, bottom),
            new Pixel(left, bottom),
            corner),
        rgb);
  }

  /** A ring, or a disc. */
  void circle(Pixel centre, double radiusPx, int rgb, boolean filled) {
    try (Point at = point(centre);
        Scalar colour = colour(rgb)) {
      opencv_imgproc.circle(
          canvas,
          at,
          (int) (radiusPx * (1 << SHIFT)),
          colour,
          filled ? -1 : thickness,
          LINE_AA,
          SHIFT);
    }
  }

  /** Darkens the rows from {@code top} down, as a ground for text. */
  void shade(int top) {
    try (var rows = new Rect(0, top, canvas.cols(), canvas.rows() - top);
        var band = new Mat(canvas, rows)) {
      band.convertTo(band, -1, 0.25, 0);
    }
  }

  /** OpenCV's font has only ASCII, so letters lose their accents. */
  void text(String text, double x, double baseline, double heightPx, int rgb) {
    String ascii =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "?");
    try (var at = new Point((int) x, (int) baseline);
        Scalar colour = colour(rgb)) {
      opencv_imgproc.putText(
          canvas,
          ascii,
          at,
          FONT_HERSHEY_SIMPLEX,
          heightPx / 22,
          colour,
          thickness,
          LINE_AA,
          false);
    }
  }

  private static Point point(Pixel pixel) {
    return new Point(fixed(pixel.x()), fixed(pixel.y()));
  }

  private static int fixed(double px) {
    return (int) Math.round(Math.max(-FAR_PX, Math.min(FAR_PX, px)) * (1 << SHIFT));
  }

  private static Scalar colour(int rgb) {
    return new Scalar(rgb & 0xFF, rgb >> 8 & 0xFF, rgb >> 16, 0);
  }
}
