package lineside.app.inspect;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lineside.files.CsvWriter;

/** What was found in a file: named facts in order, and warnings. It prints as text or as JSON. */
final class Findings {
  private static final int MAX_LISTED = 12;

  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Findings(Kind kind) {
    put("kind", label(kind));
  }

  /** A constant as the output names it. */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Adds text, a whole number, a truth value, or a list or map of those. */
  Findings put(String name, Object value) {
    facts.put(name, value);
    return this;
  }

  /** Adds a measure, unless it is not known. */
  Findings put(String name, double value, int decimals) {
    return Double.isFinite(value)
        ? put(name, new BigDecimal(CsvWriter.fixed(value, decimals)))
        : this;
  }

  Findings warn(Collection<String> texts) {
    warnings.addAll(texts);
    return this;
  }

  void printJson(PrintWriter out) {
    Map<String, Object> all = new LinkedHashMap<>(facts);
    all.put("warnings", warnings);
    try {
      out.println(
          JsonMapper.builder()
              .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
              .build()
              .writeValueAsString(all));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("facts are plain values", e);
    }
  }

  void printText(PrintWriter out) {
    facts.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            out.println(name + ":");
            map.forEach((key, inner) -> out.println("  " + text(key) + ": " + text(inner)));
          } else {
            out.println(name + ": " + text(value));
          }
        });
    warnings.forEach(warning -> out.println("warning: " + text(warning)));
  }

  private static String text(Object value) {
    if (value instanceof Map<?, ?> map) {
      return text(
          map.entrySet().stream().map(it -> it.getKey() + " " + text(it.getValue())).toList());
    }
    if (value instanceof Collection<?> items) {
      String listed =
          items.stream().limit(MAX_LISTED).map(Findings::text).collect(Collectors.joining(", "));
      return items.isEmpty()
          ? "none"
          : items.size() > MAX_LISTED ? listed + ", ... (" + items.size() + ")" : listed;
    }
    // A name from a file must not steer the terminal.
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : value.toString().replaceAll("\\p{Cntrl}", " ");
  }
}
