package lineside.per.internal.camera;

import java.util.Arrays;
import java.util.List;

/**
 * How a lens bends rays, in the models and the order of coefficients that OpenCV and ROS use. A
 * fitted polynomial turns back somewhere outside the picture, which would bring things beside the
 * train into view; from there on it is continued in proportion instead.
 */
public final class Distortion {
  /** The family of formulas. */
  public enum Model {
    /** k1, k2, p1, p2, then optionally k3; k4 to k6; s1 to s4. */
    BROWN,
    /** k1 to k4, on the angle from the axis. */
    FISHEYE
  }

  /** A lens that bends nothing. */
  public static final Distortion NONE = new Distortion(Model.BROWN, 0, 0, 0, 0, 0);

  private static final int MAX_COEFFICIENTS = 12;
  private static final double WIDEST_RADIUS = 12;
  private static final double MIN_SLOPE = 0.1;

  private final Model model;
  private final int count;
  private final double[] k;
  private final boolean none;
  private final double validRadius;

  /** A model with its coefficients; those left out are 0. */
  public Distortion(Model model, double... coefficients) {
    if (coefficients.length > (model == Model.BROWN ? MAX_COEFFICIENTS : 4)) {
      throw new IllegalArgumentException("too many coefficients for " + model);
    }
    this.model = model;
    count = coefficients.length;
    k = Arrays.copyOf(coefficients, MAX_COEFFICIENTS);
    none = model == Model.BROWN && Arrays.stream(k).allMatch(value -> value == 0);
    validRadius = model == Model.BROWN && !none ? turningRadius() : WIDEST_RADIUS;
  }

  /** The family of formulas. */
  public Model model() {
    return model;
  }

  /** The coefficients as given. */
  public List<Double> coefficients() {
    return Arrays.stream(k, 0, count).boxed().toList();
  }

  /** Where the lens puts a ray. */
  Ray bend(Ray ray) {
    if (none) {
      return ray;
    }
    double radius = Math.sqrt(ray.right() * ray.right() + ray.down() * ray.down());
    double beyond = Math.max(1, radius / validRadius);
    double x = ray.right() / beyond;
    double y = ray.down() / beyond;
    double r2 = x * x + y * y;
    double gain = gain(radius / beyond);
    if (model == Model.FISHEYE) {
      return new Ray(ray.right() * gain, ray.down() * gain);
    }
    double dx = 2 * k[2] * x * y + k[3] * (r2 + 2 * x * x) + r2 * (k[8] + r2 * k[9]);
    double dy = k[2] * (r2 + 2 * y * y) + 2 * k[3] * x * y + r2 * (k[10] + r2 * k[11]);
    return new Ray((x * gain + dx) * beyond, (y * gain + dy) * beyond);
  }

  /** The ray that the lens puts there. */
  Ray straighten(Ray bent) {
    Ray ray = bent;
    for (int i = 0; i < 200 && !none; i++) {
      Ray at = bend(ray);
      double dx = bent.right() - at.right();
      double dy = bent.down() - at.down();
      if (Math.abs(dx) + Math.abs(dy) < 1e-9) {
        break;
      }
      double radius = Math.min(validRadius, Math.hypot(ray.right(), ray.down()));
      double step = 1 / Math.max(gain(radius), slope(radius));
      ray = new Ray(ray.right() + step * dx, ray.down() + step * dy);
    }
    return ray;
  }

  private double gain(double radius) {
    if (model == Model.FISHEYE) {
      double angle = Math.atan(radius);
      double a2 = angle * angle;
      double bent = 1 + a2 * (k[0] + a2 * (k[1] + a2 * (k[2] + a2 * k[3])));
      return radius < 1e-9 ? 1 : bent * angle / radius;
    }
    double r2 = radius * radius;
    return (1 + r2 * (k[0] + r2 * (k[1] + r2 * k[4])))
        / (1 + r2 * (k[5] + r2 * (k[6] + r2 * k[7])));
  }

  private double slope(double radius) {
    double step = 1e-4;
    return ((radius + step) * gain(radius + step) - radius * gain(radius)) / step;
  }

  private double turningRadius() {
    double radius = 0.05;
    while (radius < WIDEST_RADIUS && slope(radius * 1.02) > MIN_SLOPE) {
      radius *= 1.02;
    }
    return radius;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Distortion that && model == that.model && Arrays.equals(k, that.k);
  }

  @Override
  public int hashCode() {
    return 31 * model.name().hashCode() + Arrays.hashCode(k);
  }

  @Override
  public String toString() {
    return model + " " + coefficients();
  }
}
