package lineside.app.live.health;

import java.util.LinkedHashMap;
import java.util.Map;

/** Text in the exposition format 0.0.4 of Prometheus. The samples of a metric stay together. */
public final class Exposition {
  private static final String PREFIX = "lineside_";
  private static final double[] BOUNDS_S = {0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1};

  private final Map<String, StringBuilder> families = new LinkedHashMap<>();

  /** Adds a value that goes up and down; labels are names and values in turn. */
  public void gauge(String name, String help, double value, String... labels) {
    sample(family(name, "gauge", help), name, value, labels);
  }

  /** Adds a value that never falls. */
  public void counter(String name, String help, long value, String... labels) {
    sample(family(name + "_total", "counter", help), name + "_total", (double) value, labels);
  }

  public void histogram(String name, String help, Timings timings) {
    StringBuilder family = family(name, "histogram", help);
    for (double boundS : BOUNDS_S) {
      sample(family, name + "_bucket", (double) timings.countWithin(boundS), "le", number(boundS));
    }
    double count = (double) timings.count();
    sample(family, name + "_bucket", count, "le", "+Inf");
    sample(family, name + "_sum", timings.sumS());
    sample(family, name + "_count", count);
  }

  @Override
  public String toString() {
    return String.join("", families.values());
  }

  private StringBuilder family(String name, String type, String help) {
    String full = PREFIX + name;
    return families.computeIfAbsent(
        name,
        key -> new StringBuilder("# HELP %s %s\n# TYPE %s %s\n".formatted(full, help, full, type)));
  }

  /** Label values are the product's own words, which need no escaping. */
  private static void sample(StringBuilder to, String name, double value, String... labels) {
    to.append(PREFIX).append(name);
    for (int i = 0; i < labels.length; i += 2) {
      to.append(i == 0 ? "{" : ",")
          .append(labels[i])
          .append("=\"")
          .append(labels[i + 1])
          .append('"');
    }
    to.append(labels.length == 0 ? " " : "} ").append(number(value)).append('\n');
  }

  private static String number(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
  }
}
