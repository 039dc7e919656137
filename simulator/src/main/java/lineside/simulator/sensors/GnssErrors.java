package lineside.simulator.sensors;

import java.util.List;
import java.util.stream.Stream;

/**
 * How wrong a receiver is. Figures are standard deviations; heights are 1.7 times worse.
 *
 * @param driftM the slowly wandering error, east and north each
 * @param correlationS the time in which that error forgets its past
 * @param jitterM the error that is new in each fix
 */
public record GnssErrors(
    double driftM, double correlationS, double jitterM, double speedMps, List<Outage> outages) {
  /** One frequency with satellite-based corrections, under open sky. */
  public static final GnssErrors OPEN_SKY = new GnssErrors(0.7, 40, 0.12, 0.04, List.of());

  /** A receiver without corrections, among buildings. */
  public static final GnssErrors URBAN = new GnssErrors(2.5, 15, 0.5, 0.12, List.of());

  /** A time without fixes. */
  public record Outage(double fromS, double toS) {}

  /** Copies the list. */
  public GnssErrors {
    outages = List.copyOf(outages);
  }

  public GnssErrors withOutage(double fromS, double toS) {
    return new GnssErrors(
        driftM,
        correlationS,
        jitterM,
        speedMps,
        Stream.concat(outages.stream(), Stream.of(new Outage(fromS, toS))).toList());
  }
}
