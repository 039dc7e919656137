package lineside.per.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;

/**
 * Where four squares of a chessboard meet, the smoothed brightness is a saddle. The corner is
 * symmetric about its centre from any angle of view, so smoothing does not move that saddle.
 */
final class Saddles {
  private static final int MAX_SADDLES = 1500;
  private static final int RING_RADIUS = 4;
  private static final int RING_SAMPLES = 16;
  private static final double MIN_CONTRAST = 8;

  private record Saddle(Pixel place, double contrast) {}

  private Saddles() {}

  /** The places that look like a chessboard's inner corners, the clearest first. */
  static List<Pixel> find(Grey grey) {
    List<Saddle> saddles = new ArrayList<>();
    for (int y = RING_RADIUS; y < grey.height() - RING_RADIUS; y++) {
      for (int x = RING_RADIUS; x < grey.width() - RING_RADIUS; x++) {
        double twist = twist(grey, x, y);
        if (twist > 0.5 && strongest(grey, x, y, twist)) {
          settle(grey, new Pixel(x, y), 1)
              .map(place -> new Saddle(place, crossContrast(grey, place)))
              .filter(saddle -> saddle.contrast() > MIN_CONTRAST)
              .ifPresent(saddles::add);
        }
      }
    }
    return saddles.stream()
        .sorted(Comparator.comparingDouble(saddle -> -saddle.contrast()))
        .limit(MAX_SADDLES)
        .map(Saddle::place)
        .toList();
  }

  /** Minus the determinant of the second derivatives. */
  private static double twist(Grey grey, int x, int y) {
    double xx = grey.at(x + 1, y) + grey.at(x - 1, y) - 2 * grey.at(x, y);
    double yy = grey.at(x, y + 1) + grey.at(x, y - 1) - 2 * grey.at(x, y);
    double xy =
        (grey.at(x + 1, y + 1)
                + grey.at(x - 1, y - 1)
                - grey.at(x + 1, y - 1)
                - grey.at(x - 1, y + 1))
            / 4.0;
    return xy * xy - xx * yy;
  }

  private static boolean strongest(Grey grey, int x, int y, double twist) {
    for (int dy = -2; dy <= 2; dy++) {
      for (int dx = -2; dx <= 2; dx++) {
        double other = twist(grey, x + dx, y + dy);
        if (other > twist || (other == twist && 5 * dy + dx < 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Round a crossing, opposite places agree and those a quarter turn apart do not. */
  private static double crossContrast(Grey grey, Pixel place) {
    double[] ring = new double[RING_SAMPLES];
    for (int i = 0; i < RING_SAMPLES; i++) {
      double angle = 2 * Math.PI * i / RING_SAMPLES;
      ring[i] =
          grey.between(
              place.x() + RING_RADIUS * Math.cos(angle), place.y() + RING_RADIUS * Math.sin(angle));
    }
    double sum = 0;
    for (int i = 0; i < RING_SAMPLES; i++) {
      sum += Math.abs(ring[i] - ring[(i + RING_SAMPLES / 4) % RING_SAMPLES]);
      sum -= 2 * Math.abs(ring[i] - ring[(i + RING_SAMPLES / 2) % RING_SAMPLES]);
    }
    return sum / RING_SAMPLES;
  }

  /** Newton's steps to the saddle near a place, with differences over so many pixels. */
  static Optional<Pixel> settle(Grey grey, Pixel near, double h) {
    double x = near.x();
    double y = near.y();
    for (int round = 0; round < 8; round++) {
      double[][] v = new double[3][3];
      for (int i = 0; i < 9; i++) {
        v[i / 3][i % 3] = grey.between(x + h * (i % 3 - 1), y + h * (Math.floorDiv(i, 3) - 1));
      }
      double dx = (v[1][2] - v[1][0]) / 2;
      double dy = (v[2][1] - v[0][1]) / 2;
      double xx = v[1][2] + v[1][0] - 2 * v[1][1];
      double yy = v[2][1] + v[0][1] - 2 * v[1][1];
      double xy = (v[2][2] + v[0][0] - v[0][2] - v[2][0]) / 4;
      double determinant = xx * yy - xy * xy;
      if (!(determinant < 0)) {
        return Optional.empty();
      }
      // Differences understate the second derivatives, so whole steps would overshoot.
      x -= 0.7 * h * (yy * dx - xy * dy) / determinant;
      y -= 0.7 * h * (xx * dy - xy * dx) / determinant;
    }
    return Optional.of(new Pixel(x, y)).filter(place -> place.distanceTo(near) < 2 * h);
  }
}
