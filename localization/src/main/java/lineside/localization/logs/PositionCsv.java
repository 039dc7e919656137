package lineside.localization.logs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.Numbers;
import lineside.localization.Fix;
import lineside.localization.FixQuality;

/** Positions as a table, under the names that receivers, phones and spreadsheets give them. */
final class PositionCsv {
  private static final Column LATITUDE =
      Column.of(
          "latitude",
          "lat",
          "latitude_deg",
          "lat_deg",
          "LatitudeDegrees",
          "gps_latitude",
          "gps_lat",
          "breite",
          "breitengrad");
  private static final Column LONGITUDE =
      Column.of(
          "longitude",
          "lon",
          "lng",
          "long",
          "longitude_deg",
          "lon_deg",
          "lng_deg",
          "LongitudeDegrees",
          "gps_longitude",
          "gps_lon",
          "länge",
          "laenge",
          "längengrad");
  private static final Column HEIGHT =
      Column.of("height_m", "ellipsoid_height_m", "ellipsoid_height");
  private static final Column HEADING = Column.of("heading_deg", "heading");
  private static final Column COURSE =
      Column.of(
          "course_deg",
          "course",
          "bearing_deg",
          "bearing",
          "BearingDegrees",
          "direction_deg",
          "cog");
  private static final Column ACCURACY =
      Column.of(
          "accuracy_m",
          "accuracy",
          "horizontal_accuracy_m",
          "horizontal_accuracy",
          "AccuracyMeters",
          "hacc");
  private static final Column QUALITY = Column.of("quality", "fix_quality", "position_type");
  private static final Column SOLUTION = Column.of("solution_status");
  private static final Column BARE_SPEED = Column.of("speed", "velocity", "geschwindigkeit");
  private static final List<Map.Entry<SpeedUnit, Column>> SPEEDS =
      List.of(
          Map.entry(SpeedUnit.METRES_A_SECOND, Column.of("speed_mps", "speed_m_s", "velocity_m_s")),
          Map.entry(SpeedUnit.KILOMETRES_AN_HOUR, Column.of("speed_kmh", "speed_kph")),
          Map.entry(SpeedUnit.KNOTS, Column.of("speed_knots", "speed_kn")),
          Map.entry(SpeedUnit.MILES_AN_HOUR, Column.of("speed_mph")));

  private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-NSEW]?) ?"
              + PART
              + " ?(?:[°º] ?(?:"
              + PART
              + " ?['′] ?(?:"
              + PART
              + " ?(?:\"|″|''))?)?)? ?([NSEW]?)");

  private PositionCsv() {}

  static boolean hasHeader(String head) {
    return CsvTable.hasHeader(head, LATITUDE, LONGITUDE);
  }

  /** Whether naming the missing column would help more than saying that it is another kind. */
  static boolean mayBeTable(String head) {
    return List.of(TimeColumn.TIME, LATITUDE, LONGITUDE).stream()
        .anyMatch(column -> CsvTable.hasHeader(head, column));
  }

  static void read(String text, LogDraft log) {
    LogDraft.checkLines(log.file, text, PositionLog.MAX_FIXES);
    CsvTable table = CsvTable.parse(log.file, text, TimeColumn.TIME, LATITUDE, LONGITUDE);
    var speed = SPEEDS.stream().filter(entry -> table.has(entry.getValue())).findFirst();
    log.speedsAreIn(speed.map(Map.Entry::getKey));
    Column speedColumn = speed.map(Map.Entry::getValue).orElse(BARE_SPEED);
    List<CsvRow> rows = table.rows();
    var times = new TimeColumn(rows, log);
    for (int i = 0; i < rows.size(); i++) {
      CsvRow row = rows.get(i);
      if (i > 0 && i == rows.size() - 1 && !row.isWhole() && rows.get(i - 1).isWhole()) {
        log.skip(Skipped.MALFORMED, 1);
        continue;
      }
      OptionalDouble latitude = angle(row, LATITUDE, "NS");
      OptionalDouble longitude = angle(row, LONGITUDE, "EW");
      String kind = row.optionalText(QUALITY).orElse("").toUpperCase(Locale.ROOT);
      if (latitude.isEmpty()
          || longitude.isEmpty()
          || (latitude.getAsDouble() == 0 && longitude.getAsDouble() == 0)) {
        log.skip(Skipped.NO_FIX, 1);
      } else if (row.optionalText(TimeColumn.TIME).isEmpty()) {
        log.skip(Skipped.NO_TIME, 1);
      } else if (!Fix.isOnEarth(latitude.getAsDouble(), longitude.getAsDouble())) {
        throw row.error(
            "latitude "
                + Numbers.quote(row.text(LATITUDE))
                + " and longitude "
                + Numbers.quote(row.text(LONGITUDE))
                + " are not on the Earth; give WGS 84 degrees, such as 50.9 and 4.5");
      } else {
        log.add(
            new Fix(
                times.of(row),
                latitude.getAsDouble(),
                longitude.getAsDouble(),
                row.optionalNumber(HEIGHT),
                known(row, speedColumn).stream().map(Math::abs).findFirst(),
                known(row, COURSE),
                known(row, HEADING),
                known(row, ACCURACY).stream().filter(m -> m > 0).findFirst(),
                row.optionalText(SOLUTION)
                        .filter(s -> !s.equalsIgnoreCase("SOL_COMPUTED"))
                        .isPresent()
                    ? FixQuality.ESTIMATED
                    : quality(kind)));
      }
    }
  }

  /** Phones write -1 for "unknown". */
  private static OptionalDouble known(CsvRow row, Column column) {
    OptionalDouble value = row.optionalNumber(column);
    return value.orElse(0) == -1 ? OptionalDouble.empty() : value;
  }

  /** Decimal degrees, or degrees, minutes and seconds with their marks and a hemisphere. */
  private static OptionalDouble angle(CsvRow row, Column column, String hemispheres) {
    String cell = row.optionalText(column).orElse("");
    OptionalDouble plain = Numbers.parse(cell);
    if (plain.isPresent()) {
      return plain;
    }
    Matcher m = ANGLE.matcher(cell.toUpperCase(Locale.ROOT));
    String side = m.matches() ? m.group(1) + m.group(5) : "?";
    if (!side.equals("-") && (side.length() > 1 || !hemispheres.contains(side))) {
      return row.optionalNumber(column);
    }
    double degrees = 0;
    for (int part = 0; part < 3 && m.group(2 + part) != null; part++) {
      degrees += Numbers.parse(m.group(2 + part)).orElseThrow() / Math.pow(60, part);
    }
    return OptionalDouble.of(!side.isEmpty() && "-SW".contains(side) ? -degrees : degrees);
  }

  /** The names of {@link FixQuality}, NovAtel's position types, or GGA's indicator. */
  private static FixQuality quality(String kind) {
    if (kind.equals("ESTIMATED")
        || kind.equals("PROPAGATED")
        || kind.equals("NONE")
        || kind.equals("0")) {
      return FixQuality.ESTIMATED;
    }
    if (kind.contains("FLOAT")) {
      return FixQuality.RTK_FLOAT;
    }
    if (kind.contains("_INT") || kind.contains("RTK")) {
      return FixQuality.RTK_FIXED;
    }
    return switch (kind) {
      case "SINGLE", "STANDALONE" -> FixQuality.STANDALONE;
      case "PSRDIFF", "WAAS", "SBAS", "DGPS", "DIFFERENTIAL" -> FixQuality.DIFFERENTIAL;
      default -> Epoch.qualityOfMode(Epoch.modeOfIndicator(kind));
    };
  }
}
