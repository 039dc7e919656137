package lineside.maps;

import java.util.Set;

/**
 * What holds along a whole track.
 *
 * @param accuracyM how far the mapped centre line may lie from the real one
 * @param siding whether it is a siding or yard track, which a journey avoids where it can
 * @param assumed the values that the source did not give
 */
public record TrackProperties(
    double gaugeM,
    double forwardSpeedKmh,
    double backwardSpeedKmh,
    boolean tunnel,
    boolean siding,
    double accuracyM,
    Set<Assumed> assumed) {

  /** A value that an importer had to assume. */
  public enum Assumed {
    GAUGE,
    SPEED,
    /** Heights, and so gradients. */
    HEIGHT,
    ACCURACY
  }

  /** Copies the set. */
  public TrackProperties {
    assumed = Set.copyOf(assumed);
  }

  /** Surveyed, open, standard-gauge line with one speed both ways. */
  public static TrackProperties line(double speedKmh) {
    return new TrackProperties(1.435, speedKmh, speedKmh, false, false, 1, Set.of());
  }

  /** The line speed for trains running in that direction. */
  public double speedKmh(Direction direction) {
    return direction == Direction.FORWARD ? forwardSpeedKmh : backwardSpeedKmh;
  }
}
