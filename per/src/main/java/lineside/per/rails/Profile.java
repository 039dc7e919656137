package lineside.per.rails;

import java.util.ArrayList;
import java.util.List;
import lineside.per.camera.Pixel;
import lineside.per.picture.Luma;

/**
 * Brightness across the expected direction of a rail, averaged along it. The averaging keeps what
 * runs with the track, and wipes out ballast and sleepers.
 */
final class Profile {
  /** A line that stands out, at a sample, by so many times the clutter round it. */
  record Ridge(double at, double strength) {}

  /** Grey levels of noise that even a flat, compressed picture is allowed. */
  private static final double NOISE_FLOOR = 0.5;

  private static final double MIN_STRENGTH = 1.2;

  /** Running sums, so that any mean costs one subtraction. */
  private final double[] sums;

  private int count;

  Profile(int capacity) {
    sums = new double[capacity + 1];
  }

  /** Whether all that {@link #add} would read lies in the picture. */
  static boolean fits(Luma luma, Pixel centre, Pixel along, int reach) {
    double x = Math.abs(along.x()) * reach;
    double y = Math.abs(along.y()) * reach;
    return centre.x() - x >= 0
        && centre.y() - y >= 0
        && centre.x() + x < luma.width() - 1
        && centre.y() + y < luma.height() - 1;
  }

  /** Appends the mean of the pixels up to {@code reach} steps to either side of a centre. */
  void add(Luma luma, Pixel centre, Pixel along, int reach) {
    double sum = 0;
    for (int i = -reach; i <= reach; i++) {
      double x = centre.x() + i * along.x();
      double y = centre.y() + i * along.y();
      // Interpolating across the rail is enough: along it the brightness hardly changes.
      if (Math.abs(along.y()) >= Math.abs(along.x())) {
        int row = (int) (y + 0.5);
        int left = luma.at((int) x, row);
        sum += left + (x - (int) x) * (luma.at((int) x + 1, row) - left);
      } else {
        int column = (int) (x + 0.5);
        int top = luma.at(column, (int) y);
        sum += top + (y - (int) y) * (luma.at(column, (int) y + 1) - top);
      }
    }
    sums[count + 1] = sums[count] + sum / (2 * reach + 1);
    count++;
  }

  /** The lines about {@code 2 half + 1} samples wide that differ from both their flanks. */
  List<Ridge> ridges(int half, Shade shade) {
    int width = 2 * half + 1;
    int margin = half + width;
    if (count < 2 * margin + 5) {
      return List.of();
    }
    double[] bulge = new double[count];
    double[] lead = new double[count];
    for (int i = margin; i < count - margin; i++) {
      double centre = sums[i + half + 1] - sums[i - half];
      double left = shade.sign() * (centre - sums[i - half] + sums[i - margin]) / width;
      double right = shade.sign() * (centre - sums[i + margin + 1] + sums[i + half + 1]) / width;
      bulge[i] = (left + right) / 2;
      lead[i] = Math.min(left, right);
    }
    double clutter = clutter(bulge, margin);
    List<Ridge> ridges = new ArrayList<>();
    for (int i = margin + 1; i < count - margin - 1; i++) {
      if (bulge[i] > bulge[i - 1] && bulge[i] >= bulge[i + 1]) {
        // An edge bulges too, but leads only one flank.
        double contrast = Math.max(lead[i], Math.max(lead[i - 1], lead[i + 1]));
        if (contrast > MIN_STRENGTH * clutter) {
          double bend = 2 * bulge[i] - bulge[i - 1] - bulge[i + 1];
          ridges.add(new Ridge(i + (bulge[i + 1] - bulge[i - 1]) / (2 * bend), contrast / clutter));
        }
      }
    }
    return ridges;
  }

  /** The mean size of the bulges, with the large ones, which may be rails, held down. */
  private double clutter(double[] bulge, int margin) {
    double mean = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 4; round++) {
      double limit = 1.5 * mean;
      double sum = 0;
      for (int i = margin; i < count - margin; i++) {
        double size = Math.abs(bulge[i]);
        sum += size < limit ? size : limit;
      }
      mean = sum / (count - 2 * margin);
    }
    return NOISE_FLOOR + 1.5 * mean;
  }
}
