package lineside.etcs.obu.internal.authority;

import java.util.OptionalDouble;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Mode;

/**
 * An element of a mode profile (3.12.4).
 *
 * @param givenSpeedMps empty where the national value of the mode applies
 * @param acknowledgementM how far in rear of the start the driver may be asked
 * @param startIsSupervisedLocation Q_MAMODE (5.9.3.5)
 */
public record ModeArea(
    Mode mode,
    Location start,
    Location end,
    OptionalDouble givenSpeedMps,
    double acknowledgementM,
    boolean startIsSupervisedLocation) {

  /** The speed in the area (3.11.7.1.1). */
  public double speedMps(NationalValues national) {
    return givenSpeedMps.orElse(
        switch (mode) {
          case LS -> national.speeds().limitedSupervisionMps();
          case SH -> national.speeds().shuntingMps();
          default -> national.speeds().onSightMps();
        });
  }

  /** 3.12.4.5. */
  boolean isReached(Front front) {
    return front.maxSafeM() >= start.againstMaxM();
  }

  /** 3.12.4.6. */
  boolean isLeft(Front front) {
    return front.minSafeM() > end.againstMinM();
  }

  /** 5.9.3.2 a). */
  public boolean isNear(Front front) {
    return front.estimatedM() > start.estimatedM() - acknowledgementM;
  }

  ModeArea endingAt(Location limit) {
    return new ModeArea(
        mode,
        start,
        end.orNearer(limit),
        givenSpeedMps,
        acknowledgementM,
        startIsSupervisedLocation);
  }
}
