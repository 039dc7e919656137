package lineside.simulator.sensors;

import java.util.OptionalDouble;
import lineside.signalling.geo.GeoPoint;

/**
 * What a receiver reports.
 *
 * @param courseDeg from true north; absent near standstill, where it would be noise
 * @param deviationM the receiver's own estimate of its standard deviation, east and north each
 */
public record GnssFix(
    double timeS,
    GeoPoint position,
    double speedMps,
    OptionalDouble courseDeg,
    double deviationM) {}
