package lineside.maps.check;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects findings, keeping the first for each constraint and object. */
final class Findings {
  private final Map<Constraint, Map<String, Finding>> found = new EnumMap<>(Constraint.class);

  void add(Constraint constraint, String objectId, String detail) {
    found
        .computeIfAbsent(constraint, key -> new LinkedHashMap<>())
        .putIfAbsent(objectId, new Finding(constraint, objectId, detail));
  }

  List<Finding> all() {
    return found.values().stream().flatMap(byObject -> byObject.values().stream()).toList();
  }

  /** A length as a detail gives it. */
  static String metres(double metres) {
    return String.format(Locale.ROOT, Math.abs(metres) < 30 ? "%.2f m" : "%.0f m", metres);
  }
}
