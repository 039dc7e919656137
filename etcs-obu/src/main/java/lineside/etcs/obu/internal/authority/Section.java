package lineside.etcs.obu.internal.authority;

import java.util.Optional;
import lineside.etcs.obu.internal.position.Location;

/**
 * A section of an authority (3.8.3.2).
 *
 * @param timer present while the section can still time out
 */
public record Section(Location start, Location end, Optional<Timer> timer) {

  /** A running section timer, which stops when the min safe front end passes {@code stop}. */
  public record Timer(double expiresS, Location stop) {}

  Section endingAt(Location other) {
    return new Section(start, other, timer);
  }

  Section withoutTimer() {
    return new Section(start, end, Optional.empty());
  }

  Section movedBy(double byM) {
    return new Section(
        start.plus(byM),
        end.plus(byM),
        timer.map(t -> new Timer(t.expiresS(), t.stop().plus(byM))));
  }
}
