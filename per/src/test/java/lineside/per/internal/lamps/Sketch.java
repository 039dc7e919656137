package lineside.per.internal.lamps;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgproc.FONT_HERSHEY_SIMPLEX;
import static org.bytedeco.opencv.global.opencv_imgproc.GaussianBlur;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;
import static org.bytedeco.opencv.global.opencv_imgproc.circle;
import static org.bytedeco.opencv.global.opencv_imgproc.putText;
import static org.bytedeco.opencv.global.opencv_imgproc.rectangle;

import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.bytedeco.opencv.opencv_core.Size;

/** Signals against a sky, drawn by other means than those that the networks were trained on. */
final class Sketch {
  static final Scalar RED = new Scalar(50, 45, 255, 0);
  static final Scalar YELLOW = new Scalar(40, 200, 255, 0);
  static final Scalar GREEN = new Scalar(190, 255, 50, 0);
  static final Scalar WHITE = new Scalar(250, 255, 255, 0);
  static final Scalar BLACK = new Scalar(30, 28, 26, 0);

  /** OpenCV takes fractions of a pixel as so many binary places. */
  private static final int PLACES = 4;

  private final Mat picture;

  Sketch(int width, int height) {
    picture = new Mat(height, width, CV_8UC3, new Scalar(215, 185, 160, 0));
  }

  Sketch plate(Box box, Scalar colour) {
    rectangle(
        picture,
        point(box.x() + 0.5, box.y() + 0.5),
        point(box.x() + box.width() - 0.5, box.y() + box.height() - 0.5),
        colour,
        -1,
        8,
        PLACES);
    return this;
  }

  /** A head on its mast, with room for three lenses of this diameter. */
  Sketch head(double x, double y, double lens) {
    plate(new Box(x - lens / 3, y, lens / 1.5, 20 * lens), new Scalar(120, 120, 120, 0));
    return plate(Box.around(x, y, 2.6 * lens, 6 * lens), BLACK);
  }

  Sketch disc(double x, double y, double diameter, Scalar colour) {
    circle(
        picture,
        point(x, y),
        (int) ((diameter - 1) / 2 * (1 << PLACES)),
        colour,
        -1,
        LINE_AA,
        PLACES);
    return this;
  }

  Sketch text(String text, Box frame, Scalar colour) {
    // The font's capitals are 21 units high and about 20 wide.
    double scale = 0.6 * frame.height() / 21;
    putText(
        picture,
        text,
        new Point(
            (int) (frame.centreX() - 10 * scale * text.length()),
            (int) (frame.centreY() + 10 * scale)),
        FONT_HERSHEY_SIMPLEX,
        scale,
        colour,
        2,
        LINE_AA,
        false);
    return this;
  }

  Mat picture() {
    var soft = new Mat();
    GaussianBlur(picture, soft, new Size(5, 5), 0.6);
    return soft;
  }

  private static Point point(double x, double y) {
    return new Point((int) ((x - 0.5) * (1 << PLACES)), (int) ((y - 0.5) * (1 << PLACES)));
  }
}
