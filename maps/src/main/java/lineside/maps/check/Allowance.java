package lineside.maps.check;

import java.util.OptionalInt;
import lineside.maps.LightSignal;
import lineside.maps.SignalRole;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;

/**
 * The most that an aspect allows, from the main signal on that it shows or announces.
 *
 * @param blocks 0 for a stop
 */
record Allowance(int blocks, double speedKmh, double nextSpeedKmh, boolean onSight) {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  static final Allowance STOP = new Allowance(0, 0, 0, false);
  static final Allowance ONE_BLOCK = new Allowance(1, NO_LIMIT, 0, false);

  static Allowance of(LightSignal signal, SignalVector aspect) {
    AspectMeaning meaning = AspectMeaning.of(aspect);
    if (signal.role() != SignalRole.MAIN) {
      return meaning.blocks() < 2
          ? STOP
          : new Allowance(1, limit(meaning.announcedKmh()), 0, false);
    }
    if (meaning.blocks() == 0) {
      return STOP;
    }
    return new Allowance(
        signal.announces() ? meaning.blocks() : 1,
        Math.min(limit(meaning.speedKmh()), signal.boardSpeedKmh().orElse(NO_LIMIT)),
        limit(meaning.announcedKmh()),
        meaning.authority() == Authority.ON_SIGHT);
  }

  /** What both allow. */
  Allowance orLess(Allowance other) {
    return new Allowance(
        Math.min(blocks, other.blocks),
        Math.min(speedKmh, other.speedKmh),
        Math.min(nextSpeedKmh, other.nextSpeedKmh),
        onSight || other.onSight);
  }

  private static double limit(OptionalInt kmh) {
    return kmh.isPresent() ? kmh.getAsInt() : NO_LIMIT;
  }
}
