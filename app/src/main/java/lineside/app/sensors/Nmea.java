package lineside.app.sensors;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lineside.localization.Fix;
import lineside.localization.logs.NmeaDecoder;
import lineside.localization.logs.Skipped;

/** NMEA 0183 from a running receiver. */
final class Nmea implements Dialect {
  private final NmeaDecoder decoder;
  private Map<Skipped, Integer> before = Map.of();

  Nmea(Instant now) {
    decoder = NmeaDecoder.live(now);
  }

  @Override
  public List<Fix> accept(String line, Consumer<GnssCount> skipped) {
    List<Fix> fixes = decoder.accept(line);
    Map<Skipped, Integer> after = decoder.skipped();
    after.forEach(
        (why, count) -> {
          if (why != Skipped.OTHER_SENTENCE && !count.equals(before.get(why))) {
            skipped.accept(why == Skipped.NO_FIX ? GnssCount.NO_FIX : GnssCount.DAMAGED);
          }
        });
    before = after;
    return fixes;
  }
}
