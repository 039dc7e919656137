package lineside.app.detect;

import static org.bytedeco.opencv.global.opencv_imgproc.FONT_HERSHEY_SIMPLEX;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;
import static org.bytedeco.opencv.global.opencv_imgproc.circle;
import static org.bytedeco.opencv.global.opencv_imgproc.putText;
import static org.bytedeco.opencv.global.opencv_imgproc.rectangle;

import java.util.Locale;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;

/** Draws detections on their picture, around the lamps so as not to hide them. */
final class DetectionMarks {
  private DetectionMarks() {}

  static void draw(Mat picture, Detections detections) {
    try (var unused = new PointerScope()) {
      for (SeenHead head : detections.heads()) {
        Box box = head.box().grown(1);
        rectangle(
            picture,
            point(box.x(), box.y()),
            point(box.x() + box.width(), box.y() + box.height()),
            new Scalar(255, 160, 60, 0));
      }
      for (SeenLamp lamp : detections.lamps()) {
        double radius = 0.75 * lamp.diameterPx() + 4;
        Scalar colour =
            switch (lamp.colour()) {
              case RED -> new Scalar(40, 40, 255, 0);
              case YELLOW -> new Scalar(0, 220, 255, 0);
              case GREEN -> new Scalar(80, 255, 40, 0);
              case WHITE -> new Scalar(255, 255, 255, 0);
            };
        circle(picture, point(lamp.x(), lamp.y()), (int) radius, colour, 1, LINE_AA, 0);
        String text =
            String.format(Locale.ROOT, "%s %.2f", lamp.colour(), lamp.score())
                .toLowerCase(Locale.ROOT);
        Point start = point(lamp.x() + radius + 4, lamp.y() + 4);
        putText(
            picture, text, start, FONT_HERSHEY_SIMPLEX, 0.4, new Scalar(0.0), 3, LINE_AA, false);
        putText(picture, text, start, FONT_HERSHEY_SIMPLEX, 0.4, colour, 1, LINE_AA, false);
      }
    }
  }

  private static Point point(double x, double y) {
    return new Point((int) x, (int) y);
  }
}
