package lineside.per.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.camera.Ray;
import lineside.per.internal.picture.Picture;
import lineside.signalling.internal.geo.Vector3;

/**
 * The camera's roll, from masts, posts and walls. One pair of rails cannot tell it: rolling the
 * camera tilts them just as moving it sideways does.
 */
final class Uprights {
  private static final int BLOCK_WIDTH = 8;
  private static final int BLOCK_HEIGHT = 24;
  private static final double MAX_ROLL_DEG = 12;
  private static final double AGREE_DEG = 1;
  private static final int MIN_EDGES = 5;

  /** Overhead wires stand upright in the picture too, but point at the end of the track. */
  private static final double MIN_OFF_TRACK = 0.06;

  /** Further from the axis, a distortion that the lens lacks would tilt what stands there. */
  private static final double MAX_OFF_AXIS = 0.5;

  /** The least mean squared slope of brightness in a block, and how one-way it must be. */
  private static final double MIN_ENERGY = 4;

  private static final double MIN_COHERENCE = 0.93;

  private Uprights() {}

  /** The roll on which the straight edges above the horizon agree, if enough of them do. */
  static OptionalDouble rollDeg(Picture picture, Lens lens, Mount about, Ray ahead) {
    Grey grey = new Grey(picture.luma(), Math.max(1, picture.width() / 1000), 1.2);
    double pitch = Math.toRadians(about.pitchUpDeg());
    List<Double> rolls = new ArrayList<>();
    for (int top = 4; top + BLOCK_HEIGHT + 4 < grey.height(); top += BLOCK_HEIGHT / 2) {
      for (int left = 4; left + BLOCK_WIDTH + 4 < grey.width(); left += BLOCK_WIDTH) {
        double x = left + BLOCK_WIDTH / 2.0;
        double y = top + BLOCK_HEIGHT / 2.0;
        double lean = lean(grey, left, top);
        if (Math.abs(lean) < 0.6) {
          Vector3 upper = direction(lens.ray(grey.unshrunk(x - 5 * lean, y - 5)));
          Vector3 lower = direction(lens.ray(grey.unshrunk(x + 5 * lean, y + 5)));
          double rollDeg = Math.toDegrees(roll(upper.cross(lower), pitch));
          if (Math.abs(upper.cross(lower).unit().dot(direction(ahead))) > MIN_OFF_TRACK
              && Math.hypot(lower.x(), lower.y()) < MAX_OFF_AXIS
              && lower.y() < Math.tan(pitch)
              && Math.abs(rollDeg) < MAX_ROLL_DEG) {
            rolls.add(rollDeg);
          }
        }
      }
    }
    List<Double> agreeing = List.of();
    for (double centre : rolls) {
      List<Double> near =
          rolls.stream().filter(roll -> Math.abs(roll - centre) < AGREE_DEG).toList();
      agreeing = near.size() > agreeing.size() ? near : agreeing;
    }
    return agreeing.size() < Math.max(MIN_EDGES, rolls.size() / 4)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Quantiles.median(agreeing, roll -> roll));
  }

  /** The columns per row of a block's edges; NaN unless they all run one way. */
  private static double lean(Grey grey, int left, int top) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int y = top; y < top + BLOCK_HEIGHT; y++) {
      for (int x = left; x < left + BLOCK_WIDTH; x++) {
        // Scharr's weights give nearly the same response in every direction.
        double falling = grey.at(x + 1, y + 1) - grey.at(x - 1, y - 1);
        double rising = grey.at(x + 1, y - 1) - grey.at(x - 1, y + 1);
        double dx = (10 * (grey.at(x + 1, y) - grey.at(x - 1, y)) + 3 * (falling + rising)) / 32;
        double dy = (10 * (grey.at(x, y + 1) - grey.at(x, y - 1)) + 3 * (falling - rising)) / 32;
        xx += dx * dx;
        xy += dx * dy;
        yy += dy * dy;
      }
    }
    boolean edge =
        xx + yy > MIN_ENERGY * BLOCK_WIDTH * BLOCK_HEIGHT
            && Math.hypot(xx - yy, 2 * xy) > MIN_COHERENCE * (xx + yy);
    return edge ? -Math.tan(Math.atan2(2 * xy, xx - yy) / 2) : Double.NaN;
  }

  /**
   * The roll at which "down" lies in a plane through the camera. In the camera's axes, down is (cos
   * pitch sin roll, cos pitch cos roll, -sin pitch).
   */
  private static double roll(Vector3 normal, double pitch) {
    Vector3 n = normal.times(Math.signum(normal.x()));
    return Math.asin(n.z() * Math.tan(pitch) / Math.hypot(n.x(), n.y())) - Math.atan2(n.y(), n.x());
  }

  private static Vector3 direction(Ray ray) {
    return new Vector3(ray.right(), ray.down(), 1);
  }
}
