package lineside.app.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of {@code events.jsonl}.
 *
 * @param fields JSON values, in the order written
 */
public record RunEvent(double timeS, String type, Map<String, @Nullable Object> fields) {
  /** Copies the map. */
  public RunEvent {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
  }

  /** An event with no fields yet. */
  public static RunEvent of(double timeS, String type) {
    return new RunEvent(timeS, type, Map.of());
  }

  /** This event with one more field. An enum becomes its name in lower case. */
  public RunEvent with(String name, @Nullable Object value) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(fields);
    more.put(name, value instanceof Enum<?> it ? it.name().toLowerCase(Locale.ROOT) : value);
    return new RunEvent(timeS, type, more);
  }

  /** The field as text; empty if it is absent or null. */
  public String text(String name) {
    Object value = fields.get(name);
    return value == null ? "" : value.toString();
  }

  /** A measure rounded to a tenth, as events give distances and speeds. */
  public static double tenths(double value) {
    return Math.round(10 * value) / 10.0;
  }
}
