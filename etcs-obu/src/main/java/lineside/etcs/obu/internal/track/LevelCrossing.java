package lineside.etcs.obu.internal.track;

import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;

/**
 * A level crossing that is not protected (3.12.5). A protected one needs no supervision.
 *
 * @param stoppingAreaM present if the train must stop, within this distance in rear of the start
 * @param speedFrom present once the crossing's speed has taken the place of the stop (5.16.1.2)
 */
public record LevelCrossing(
    int id,
    Location start,
    Location end,
    double speedMps,
    OptionalDouble stoppingAreaM,
    Optional<Location> speedFrom) {
  /** Distances from two groups are rounded differently, by at most a step of Q_SCALE. */
  private static final double SAME_PLACE_M = 1;

  /** Whether a train standing with this front end has made the required stop (5.16.2.1). */
  public boolean isStoppingPlace(Front front) {
    double beforeM = start.estimatedM() - front.estimatedM();
    return stoppingAreaM.isPresent() && beforeM >= 0 && beforeM <= stoppingAreaM.getAsDouble();
  }

  boolean isSameAs(LevelCrossing other) {
    return id == other.id
        && Math.abs(start.estimatedM() - other.start.estimatedM()) < SAME_PLACE_M
        && Math.abs(end.estimatedM() - other.end.estimatedM()) < SAME_PLACE_M
        && speedMps == other.speedMps
        && stoppingAreaM.equals(other.stoppingAreaM);
  }

  /** This crossing, to be passed at its speed from a place on. */
  LevelCrossing releasedAt(Location from) {
    return new LevelCrossing(id, start, end, speedMps, stoppingAreaM, Optional.of(from));
  }
}
