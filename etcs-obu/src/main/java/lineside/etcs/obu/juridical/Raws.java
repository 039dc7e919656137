package lineside.etcs.obu.juridical;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.internal.Speed;

/** Raw values in the order of a layout. */
final class Raws {
  private final List<Long> values = new ArrayList<>();

  static Raws of(long... raws) {
    return new Raws().add(raws);
  }

  static long bit(boolean set) {
    return set ? 1 : 0;
  }

  static long kmh(double speedMps) {
    return Math.min(600, Math.round(Speed.kmh(speedMps)));
  }

  Raws add(long... raws) {
    for (long raw : raws) {
      values.add(raw);
    }
    return this;
  }

  List<Long> list() {
    return values;
  }
}
