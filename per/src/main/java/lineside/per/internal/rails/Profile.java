package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.camera.Pixel;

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
  static boolean fits(Greys greys, Pixel centre, Pixel along, int reach) {
    double x = Math.abs(along.x()) * reach;
    double y = Math.abs(along.y()) * reach;
    return centre.x() - x >= 0
        && centre.y() - y >= 0
        && centre.x() + x < greys.width() - 1
        && centre.y() + y < greys.height() - 1;
  }

  /** Appends the mean of the pixels up to {@code reach} steps to either side of a centre. */
  void add(Greys greys, Pixel centre, Pixel along, int reach) {
    // Interpolating across the rail is enough: along it the brightness hardly changes.
    boolean steep = Math.abs(along.y()) >= Math.abs(along.x());
    double across = steep ? centre.x() : centre.y();
    double acrossStep = steep ? along.x() : along.y();
    double lengthwise = steep ? centre.y() : centre.x();
    double lengthwiseStep = steep ? along.y() : along.x();
    int acrossStride = steep ? 1 : greys.width();
    int lengthwiseStride = steep ? greys.width() : 1;
    byte[] values = greys.values();
    double sum = 0;
    for (int i = -reach; i <= reach; i++) {
      double place = across + i * acrossStep;
      int whole = (int) place;
      int line = (int) (lengthwise + i * lengthwiseStep + 0.5);
      int at = line * lengthwiseStride + whole * acrossStride;
      int near = values[at] & 0xFF;
      sum += near + (place - whole) * ((values[at + acrossStride] & 0xFF) - near);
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
