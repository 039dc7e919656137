package lineside.simulator.sensors;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Formatter;
import java.util.Locale;
import lineside.signalling.geo.GeoPoint;

/** Words fixes as a receiver does in NMEA 0183: RMC, GGA and GST, each ended by CR LF. */
public final class NmeaWriter {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("ddMMyy", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final double MPS_PER_KNOT = 1852.0 / 3600;
  private static final double GEOID_SEPARATION_M = 47.5;
  private static final long UNITS_PER_MINUTE = 100_000;

  private final Instant start;

  /** The start is the instant at which the run's time is 0. */
  public NmeaWriter(Instant start) {
    this.start = start;
  }

  /** The sentences of one fix. */
  public String fix(GnssFix fix) {
    Instant at = instant(fix.timeS());
    String time = TIME.format(at);
    GeoPoint point = fix.position();
    String place =
        angle(point.latitudeDeg(), "%02d", "N", "S")
            + ","
            + angle(point.longitudeDeg(), "%03d", "E", "W");
    String course =
        fix.courseDeg().isPresent() ? format("%.2f", fix.courseDeg().getAsDouble()) : "";
    double sigmaM = fix.deviationM();
    return sentence(
            "GNRMC,%s,A,%s,%.3f,%s,%s,,,A",
            time, place, fix.speedMps() / MPS_PER_KNOT, course, DATE.format(at))
        + sentence(
            "GNGGA,%s,%s,1,12,0.8,%.2f,M,%.1f,M,,",
            time, place, point.heightM() - GEOID_SEPARATION_M, GEOID_SEPARATION_M)
        + sentence(
            "GNGST,%s,%2$.2f,%2$.2f,%2$.2f,0.0,%2$.2f,%2$.2f,%3$.2f",
            time, sigmaM, sigmaM * GnssReceiver.VERTICAL_FACTOR);
  }

  /** The sentences of an epoch without a fix. */
  public String noFix(double timeS) {
    Instant at = instant(timeS);
    return sentence("GNRMC,%s,V,,,,,,,%s,,,N", TIME.format(at), DATE.format(at))
        + sentence("GNGGA,%s,,,,,0,00,99.9,,,,,,", TIME.format(at));
  }

  private Instant instant(double timeS) {
    return start.plusMillis(10 * Math.round(timeS * 100));
  }

  /** Rounded before it is split, so that the minutes never read 60. */
  private static String angle(double degrees, String digits, String positive, String negative) {
    long units = Math.round(Math.abs(degrees) * 60 * UNITS_PER_MINUTE);
    long minutes = units / UNITS_PER_MINUTE;
    return format(
        digits + "%02d.%05d,%s",
        minutes / 60,
        minutes % 60,
        units % UNITS_PER_MINUTE,
        degrees < 0 ? negative : positive);
  }

  private static String sentence(String layout, Object... fields) {
    String body = format(layout, fields);
    return format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  private static String format(String layout, Object... values) {
    return new Formatter(Locale.ROOT).format(layout, values).toString();
  }
}
