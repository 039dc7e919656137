package lineside.app.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.app.live.health.EventTally;
import lineside.app.live.health.Memory;
import lineside.app.live.health.Pace;
import lineside.app.live.health.Timings;
import lineside.app.live.perception.PictureTally;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;

/** A live run in short: {@code summary.json}, and the lines that the command ends with. */
final class LiveSummary {
  private static final int FORMAT_VERSION = 1;

  private LiveSummary() {}

  static ObjectNode json(Box box, Memory memory, boolean finished) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    long beats = box.pace.delays.count();
    root.put("version", FORMAT_VERSION)
        .put("finished", finished)
        .put("duration_s", RunEvent.tenths(beats * Pipeline.CYCLE_S));
    for (EventTally.Kind kind : EventTally.Kind.values()) {
      root.put(kind.label(), box.tally.count(kind));
    }
    root.putNull("latency_p99_ms");
    box.describe(root);
    root.put("cycles", beats).put("cycles_missed", box.pace.missed());
    put(root, "cycles_held_percent", percentWithin(box.pace.delays, Pace.HELD_S));
    put(root, "cycle_p50_ms", box.pace.delays.percentileMs(50));
    put(root, "cycle_p999_ms", box.pace.delays.percentileMs(99.9));
    put(root, "cycle_max_ms", box.pace.delays.percentileMs(100));
    root.put("events_lost", box.log.lost());
    put(root, "memory_peak_mb", Memory.peakMb());
    put(root, "memory_growth_mb_per_hour", memory.growthMbPerHour());
    ArrayNode samples = root.putArray("memory_mb");
    for (Memory.Sample sample : memory.samples()) {
      samples
          .addArray()
          .add(Math.round(sample.timeS()))
          .add(RunEvent.tenths(sample.residentMb()))
          .add(RunEvent.tenths(sample.heapMb()));
    }
    ArrayNode signals = root.putArray("signals");
    for (RunEvent passed : box.tally.signals()) {
      ObjectNode signal =
          signals.addObject().put("signal", passed.text("signal")).put("passed", true);
      for (String field : List.of("vector", "reason")) {
        signal.put(field, passed.text(field).isEmpty() ? null : passed.text(field));
      }
    }
    return root;
  }

  /** Adds the figures of a PER in this process. */
  static void describe(ObjectNode root, PictureTally pictures) {
    put(root, "latency_p99_ms", pictures.latencies.percentileMs(99));
    put(root, "latency_p50_ms", pictures.latencies.percentileMs(50));
    put(root, "latency_max_ms", pictures.latencies.percentileMs(100));
    put(
        root,
        "latency_within_50_ms_percent",
        percentWithin(pictures.latencies, PictureTally.GOAL_S));
    root.put("frames_timed", pictures.latencies.count())
        .put("frames_read", pictures.read.get())
        .put("frames_dropped", pictures.dropped.get())
        .put("frames_late", pictures.late.get());
  }

  static String text(JsonNode summary) {
    var text = new StringBuilder();
    text.append(
        line(
            summary,
            "%s s. Signals passed: %s, with a safe aspect: %s. Faults: %s.",
            "duration_s signals_passed signals_read faults"));
    text.append(
        line(
            summary,
            "Brake commands: %s service, %s emergency. Trips: %s.",
            "service_brakes emergency_brakes trips"));
    text.append(
        line(
            summary,
            "Picture to response: 99 %% within %s ms, %s %% within 50 ms (%s pictures, %s dropped).",
            "latency_p99_ms latency_within_50_ms_percent frames_timed frames_dropped"));
    text.append(
        line(
            summary,
            "Cycle: %s %% held within 10 ms, 99.9 %% within %s ms (%s cycles, %s missed).",
            "cycles_held_percent cycle_p999_ms cycles cycles_missed"));
    text.append(line(summary, "Memory: at most %s MB.", "memory_peak_mb"));
    if (summary.path("duration_s").asDouble() >= 600) {
      text.append(
          line(
              summary, "In the later half it grew by %s MB an hour.", "memory_growth_mb_per_hour"));
    }
    return text.toString();
  }

  /** A line of figures, or nothing if the run lacks one of them. */
  private static String line(JsonNode summary, String layout, String fields) {
    List<JsonNode> values = Stream.of(fields.split(" ")).map(summary::path).toList();
    return values.stream().allMatch(JsonNode::isNumber)
        ? new Formatter(Locale.ROOT).format(layout, values.toArray()) + "\n"
        : "";
  }

  /** Rounded down, so that a goal which was missed does not look met. */
  private static OptionalDouble percentWithin(Timings timings, double limitS) {
    long within = timings.countWithin(limitS);
    long all = timings.count();
    return all == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.floor(10_000.0 * within / all) / 100);
  }

  private static void put(ObjectNode root, String name, OptionalDouble value) {
    root.put(
        name, value.isEmpty() ? null : (Double) (Math.round(100 * value.getAsDouble()) / 100.0));
  }
}
