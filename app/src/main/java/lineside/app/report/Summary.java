package lineside.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import lineside.app.pipeline.RunEvent;
import lineside.signalling.aspect.SignalVector;

/** A run in short: {@code summary.json}, and the lines that the command ends with. */
final class Summary {
  private static final int FORMAT_VERSION = 1;

  /** A long ride lists only the signals that went wrong, and no more than this. */
  private static final int MOST_LINES = 12;

  private Summary() {}

  static String json(RideLog log, RunFacts facts) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("version", FORMAT_VERSION)
        .put("frames", facts.frames())
        .put("frames_read", log.signals().stream().mapToInt(row -> row.pictures).sum())
        .put("duration_s", RunEvent.tenths(log.durationS()))
        .put("distance_m", RunEvent.tenths(log.runM()))
        .put("signals_passed", passed(log).size())
        .put("signals_read", read(log))
        .put("trips", trips(log))
        .put("service_brakes", log.count("brake", "command", "service"))
        .put("emergency_brakes", log.count("brake", "command", "emergency"));
    ArrayNode signals = root.putArray("signals");
    for (SignalRow row : log.signals()) {
      ObjectNode signal =
          signals.addObject().put("signal", row.vip.id()).put("passed", row.passed != null);
      signal.put("vector", row.result().map(SignalVector::toString).orElse(null));
      if (row.shown != null) {
        signal.put("shown", row.shown.toString());
      }
      signal.putNull("first_safe_m");
      row.firstSafeM().ifPresent(metres -> signal.put("first_safe_m", RunEvent.tenths(metres)));
      signal.put("reason", row.result().isPresent() ? null : row.whyNone());
    }
    ObjectNode inputs = root.putObject("inputs");
    facts.inputs().forEach(entry -> inputs.put(entry.getKey(), entry.getValue()));
    facts.assumed().forEach(root.putArray("assumed")::add);
    facts.warnings().forEach(root.putArray("warnings")::add);
    return root.toPrettyString() + "\n";
  }

  static String text(RideLog log, RunFacts facts) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "%.2f km in %d s, %d pictures. Signals passed: %d, with a safe aspect: %d.\n",
            log.runM() / 1000,
            Math.round(log.durationS()),
            facts.frames(),
            passed(log).size(),
            read(log)));
    boolean brief = log.signals().size() > MOST_LINES;
    log.signals().stream()
        .filter(row -> !brief || row.result().isEmpty())
        .limit(MOST_LINES)
        .forEach(row -> text.append("  ").append(line(row)).append('\n'));
    return text.append("Brake commands: ")
        .append(log.count("brake", "command", "service"))
        .append(" service, ")
        .append(log.count("brake", "command", "emergency"))
        .append(" emergency. Trips: ")
        .append(trips(log))
        .append(".\n")
        .toString();
  }

  static List<SignalRow> passed(RideLog log) {
    return log.signals().stream().filter(row -> row.passed != null).toList();
  }

  static long read(RideLog log) {
    return passed(log).stream().filter(row -> row.result().isPresent()).count();
  }

  static long trips(RideLog log) {
    return log.count("mode", "mode", "TR");
  }

  private static String line(SignalRow row) {
    String id =
        row.vip.id().replaceAll("\\p{Cntrl}", " ") + (row.passed == null ? " (not passed)" : "");
    return id
        + ": "
        + (row.result().isPresent() ? row.story() : "no safe aspect (" + row.whyNone() + ")");
  }
}
