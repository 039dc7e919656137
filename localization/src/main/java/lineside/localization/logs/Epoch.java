package lineside.localization.logs;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.localization.Fix;
import lineside.localization.FixQuality;

/** What the sentences of one instant say together. */
final class Epoch {
  private static final double KNOT_MPS = 1852.0 / 3600;

  final Instant timeOfDay;
  final Set<String> types = new HashSet<>();
  Optional<LocalDate> date = Optional.empty();
  boolean delivered;

  private double latitudeDeg = Double.NaN;
  private double longitudeDeg = Double.NaN;
  private int digits;
  private boolean denied;
  private FixQuality quality = FixQuality.UNKNOWN;
  private OptionalDouble heightM = OptionalDouble.empty();
  private OptionalDouble speedMps = OptionalDouble.empty();
  private OptionalDouble courseDeg = OptionalDouble.empty();
  private OptionalDouble headingDeg = OptionalDouble.empty();
  private OptionalDouble dilution = OptionalDouble.empty();
  private OptionalDouble deviationM = OptionalDouble.empty();

  Epoch(Instant timeOfDay) {
    this.timeOfDay = timeOfDay;
  }

  void add(Sentence s) {
    switch (s.type()) {
      case "RMC" -> {
        if (position(s, 3, s.text(2).equals("A") || s.text(2).equals("D"), s.text(12))) {
          motion(s.number(7), s.number(8));
          date = s.date(9);
        }
      }
      case "GGA" -> {
        if (position(s, 2, true, modeOfIndicator(s.text(6)))) {
          dilution = s.number(8);
          height(s.number(9), s.number(11));
        }
      }
      case "GNS" -> {
        // One letter per constellation; N for each that is not used.
        String used = s.text(6).replace("N", "");
        if (position(s, 2, !used.isEmpty(), used.isEmpty() ? "" : used.substring(0, 1))) {
          dilution = s.number(8);
          height(s.number(9), s.number(10));
        }
      }
      case "GLL" -> position(s, 1, s.text(6).equals("A") || s.text(6).isEmpty(), s.text(7));
      case "VTG" -> {
        if (speedMps.isEmpty() && s.text(2).equals("T") && !s.text(9).equals("N")) {
          motion(s.number(5), s.number(1));
        }
      }
      case "HDT" -> headingDeg = s.number(1);
      case "GST" -> {
        double worse = Math.max(s.number(6).orElse(0), s.number(7).orElse(0));
        deviationM = worse > 0 ? OptionalDouble.of(worse) : deviationM;
      }
      default -> throw new IllegalStateException("no rule for " + s.type());
    }
    types.add(s.type());
  }

  /** The fix, unless there is no position or a sentence says that it is not valid. */
  Optional<Fix> fix(Instant time) {
    if (denied || Double.isNaN(latitudeDeg)) {
      return Optional.empty();
    }
    OptionalDouble accuracyM = deviationM;
    if (accuracyM.isEmpty() && dilution.orElse(0) > 1.5) {
      // The typical error is that of a good sky, which has a dilution of up to 1.5.
      accuracyM = OptionalDouble.of(quality.typicalErrorM() * dilution.getAsDouble() / 1.5);
    }
    return Optional.of(
        new Fix(
            time,
            latitudeDeg,
            longitudeDeg,
            heightM,
            speedMps,
            courseDeg,
            headingDeg,
            accuracyM,
            quality));
  }

  private boolean position(Sentence s, int field, boolean valid, String mode) {
    if (s.text(field).isEmpty()) {
      return false;
    }
    // Many receivers flag their dead reckoning and demo mode as void; it is kept, and known as an
    // estimate.
    if ((!valid && qualityOfMode(mode) != FixQuality.ESTIMATED) || mode.equals("N")) {
      denied = true;
      return false;
    }
    double latitude = s.degrees(field, "N", "S");
    double longitude = s.degrees(field + 2, "E", "W");
    if (!Fix.isOnEarth(latitude, longitude)) {
      throw new IllegalArgumentException("no position");
    }
    if (latitude == 0 && longitude == 0) {
      return false;
    }
    if (s.text(field).length() > digits) {
      digits = s.text(field).length();
      latitudeDeg = latitude;
      longitudeDeg = longitude;
    }
    // Older sentences cannot say RTK, so the highest claim counts; "estimated" outranks them all.
    FixQuality claimed = qualityOfMode(mode);
    quality = claimed.compareTo(quality) > 0 ? claimed : quality;
    return true;
  }

  private void motion(OptionalDouble knots, OptionalDouble course) {
    if (knots.orElse(-1) >= 0) {
      speedMps = OptionalDouble.of(knots.getAsDouble() * KNOT_MPS);
    }
    courseDeg = course;
  }

  private void height(OptionalDouble aboveGeoidM, OptionalDouble separationM) {
    if (aboveGeoidM.isPresent() && separationM.isPresent()) {
      heightM = OptionalDouble.of(aboveGeoidM.getAsDouble() + separationM.getAsDouble());
    }
  }

  /** GGA's quality indicator as the mode letter of the other sentences. */
  static String modeOfIndicator(String indicator) {
    return switch (indicator) {
      case "0" -> "N";
      case "1", "3" -> "A";
      case "2", "9" -> "D";
      case "4" -> "R";
      case "5" -> "F";
      case "6" -> "E";
      case "7" -> "M";
      case "8" -> "S";
      default -> "";
    };
  }

  static FixQuality qualityOfMode(String mode) {
    return switch (mode) {
      case "A", "P" -> FixQuality.STANDALONE;
      case "D" -> FixQuality.DIFFERENTIAL;
      case "F" -> FixQuality.RTK_FLOAT;
      case "R" -> FixQuality.RTK_FIXED;
      case "E", "M", "S" -> FixQuality.ESTIMATED;
      default -> FixQuality.UNKNOWN;
    };
  }
}
