package lineside.simulator.render;

import java.util.List;
import java.util.Optional;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;

/**
 * What a picture really holds, for judging a reader and never for helping it. Pixels are counted as
 * in {@link Optics}.
 *
 * @param frames the signal frames whose fronts are in the picture, the nearest first
 * @param vanishingPoint where the direction of the track under the camera meets infinity
 */
public record Truth(List<Frame> frames, Optional<Point> vanishingPoint) {
  /** A place in the picture. */
  public record Point(double x, double y) {}

  /** An upright rectangle, from its top-left corner. */
  public record Box(double x, double y, double width, double height) {
    public Point centre() {
      return new Point(x + width / 2, y + height / 2);
    }
  }

  /**
   * A signal frame.
   *
   * @param aspect what it is set to show, whatever its lamps do; empty if dark
   * @param lights its lamps that give light at this instant
   */
  public record Frame(
      String signal,
      FrameType type,
      Optional<Aspect> aspect,
      double distanceM,
      Box box,
      List<Light> lights) {}

  /**
   * A lit lamp.
   *
   * @param box its lens, without the halo
   * @param level its brightness from 0 to 1, with flashing and beat
   * @param hidden whether something nearer covers its centre, so that its pixel clearly changes
   */
  public record Light(Lamp lamp, Box box, double level, boolean hidden) {}
}
