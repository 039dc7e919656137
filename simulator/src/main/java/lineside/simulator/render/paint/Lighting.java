package lineside.simulator.render.paint;

import lineside.simulator.render.Conditions;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Vec3;

/** Daylight, the train's headlight and the haze, at points in camera coordinates. */
public final class Lighting {
  private static final double HEADLIGHT_REACH_M = 42;
  private static final double HEADLIGHT_SPREAD = 0.11;
  private static final double TUNNEL_LIGHT = 0.07;

  /** Koschmieder: contrast is exp(-3), or 5 %, at the visibility distance. */
  private static final double OPTICAL_DEPTH_AT_VISIBILITY = 3;

  public final Palette palette;
  private final double extinctionPerM;
  private final double cameraOpenness;

  public Lighting(Conditions conditions, double cameraOpenness) {
    palette = Palette.of(conditions.weather());
    extinctionPerM = OPTICAL_DEPTH_AT_VISIBILITY / conditions.visibilityM();
    this.cameraOpenness = cameraOpenness;
  }

  /** The light on a surface, 0 to 1. Openness is 1 under the sky and 0 deep in a tunnel. */
  public double gain(double rightM, double depthM, double openness) {
    double ambient = palette.daylight() * openness + TUNNEL_LIGHT * (1 - openness);
    if (ambient >= 0.5) {
      return ambient;
    }
    double off = rightM / (1.2 + HEADLIGHT_SPREAD * Math.abs(depthM));
    double far = depthM / HEADLIGHT_REACH_M;
    return ambient + (1 - 2 * ambient) * 0.75 / ((1 + off * off) * (1 + far * far));
  }

  /** The share of light that gets through the air. */
  public double transmission(double depthM) {
    double depth = Math.max(0, depthM) * extinctionPerM;
    // The series of exp(depth): it is needed thousands of times a picture.
    return 1 / (1 + depth * (1 + depth * (0.5 + depth * (1 / 6.0 + depth / 20))));
  }

  /** What the air itself adds in front of a surface. */
  public int airlight(double transmission, double openness) {
    double lit = Math.max(openness, cameraOpenness);
    return Rgb.dim(palette.horizon(), (int) ((1 - transmission) * lit * Rgb.FULL));
  }

  public int shade(int colour, Vec3 inCamera, double openness) {
    double through = transmission(inCamera.z());
    return Rgb.dim(colour, (int) (gain(inCamera.x(), inCamera.z(), openness) * through * Rgb.FULL))
        + airlight(through, openness);
  }

  /** The camera opens up in a tunnel as it does at night. */
  double exposure() {
    return cameraOpenness * palette.exposure()
        + (1 - cameraOpenness) * Palette.of(Weather.NIGHT).exposure();
  }

  public double cameraOpenness() {
    return cameraOpenness;
  }
}
