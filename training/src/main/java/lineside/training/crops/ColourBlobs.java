package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC1;
import static org.bytedeco.opencv.global.opencv_imgproc.connectedComponentsWithStats;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;

/**
 * Finds patches of a lamp's colour in a photograph, to refine labels that are coarse or missing.
 */
final class ColourBlobs {
  /** A patch, with the number of its pixels. */
  record Blob(Box box, int area) {}

  private ColourBlobs() {}

  /** The lamp in a head that is known to show the colour, if exactly one round patch stands out. */
  static Optional<Box> lampIn(Mat picture, Box head, LampColour colour) {
    double across = Math.min(head.width(), head.height());
    List<Blob> blobs = in(picture, head, colour, 0.55);
    if (blobs.isEmpty() || (blobs.size() > 1 && blobs.get(1).area() > 0.3 * blobs.get(0).area())) {
      return Optional.empty();
    }
    Box box = blobs.get(0).box();
    double shorter = Math.min(box.width(), box.height());
    boolean round =
        shorter > 0.6 * box.longerSide() && blobs.get(0).area() > 0.3 * box.width() * box.height();
    double diameter = (box.width() + box.height()) / 2;
    return round && diameter > 0.2 * across && diameter < 0.95 * across
        ? Optional.of(Box.around(box.centreX(), box.centreY(), diameter, diameter))
        : Optional.empty();
  }

  /** The patches in a box that have a share of its strongest colour, the largest first. */
  static List<Blob> in(Mat picture, Box box, LampColour colour, double share) {
    int left = (int) Math.max(0, box.x());
    int top = (int) Math.max(0, box.y());
    int width = (int) Math.min(picture.cols(), box.x() + box.width()) - left;
    int height = (int) Math.min(picture.rows(), box.y() + box.height()) - top;
    if (width < 2 || height < 2) {
      return List.of();
    }
    try (var unused = new PointerScope()) {
      byte[] bgr = new byte[width * height * 3];
      new Mat(picture, new Rect(left, top, width, height)).clone().data().get(bgr);
      int[] strengths = new int[width * height];
      double level = Math.max(24, share * measure(bgr, colour, strengths));
      byte[] marks = new byte[strengths.length];
      for (int i = 0; i < marks.length; i++) {
        marks[i] = (byte) (strengths[i] >= level ? 1 : 0);
      }
      var mask = new Mat(height, width, CV_8UC1);
      mask.data().put(marks);
      var table = new Mat();
      int count = connectedComponentsWithStats(mask, new Mat(), table, new Mat());
      int[] stats = new int[count * 5];
      new IntPointer(table.data()).get(stats);
      return IntStream.range(1, count)
          .mapToObj(
              i ->
                  new Blob(
                      new Box(
                          left + stats[5 * i],
                          top + stats[5 * i + 1],
                          stats[5 * i + 2],
                          stats[5 * i + 3]),
                      stats[5 * i + 4]))
          .sorted(Comparator.comparingInt(Blob::area).reversed())
          .toList();
    }
  }

  /** Fills in how strongly each pixel has the colour, and returns the most. */
  private static int measure(byte[] bgr, LampColour colour, int[] strengths) {
    int most = 0;
    for (int i = 0; i < strengths.length; i++) {
      strengths[i] =
          strength(colour, bgr[3 * i + 2] & 0xFF, bgr[3 * i + 1] & 0xFF, bgr[3 * i] & 0xFF);
      most = Math.max(most, strengths[i]);
    }
    return most;
  }

  private static int strength(LampColour colour, int red, int green, int blue) {
    return switch (colour) {
      case RED -> (red - Math.max(green, blue)) * red / 255;
      case YELLOW -> Math.min(red - blue, 2 * (green - blue)) * red / 255;
      case GREEN -> Math.min(green - red, 3 * (green - blue) + 40) * green / 255;
      case WHITE -> Math.min(red, Math.min(green, blue)) - 160;
    };
  }
}
