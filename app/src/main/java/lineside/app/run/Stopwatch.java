package lineside.app.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import lineside.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Charges the time of a run's main thread to the stage that it is in. */
final class Stopwatch {
  /** What the main thread can be busy with. */
  enum Stage {
    START("Start-up and input files"),
    VIDEO("Reading the video, waiting for the decoder"),
    ALIGNMENT("Rail alignment"),
    READING("Lamps: network, association, checks"),
    CYCLE("Localization, converter, on-board"),
    OUTPUT("Events, crops, report, annotation");

    final String description;

    Stage(String description) {
      this.description = description;
    }
  }

  private static final int FORMAT_VERSION = 1;
  private static final double NS_PER_S = 1e9;

  private final @Nullable ThreadMXBean threads;
  private final Map<Stage, Long> wallNs = new EnumMap<>(Stage.class);
  private final Map<Stage, Long> cpuNs = new EnumMap<>(Stage.class);
  private Stage stage = Stage.START;
  private long lastWallNs;
  private long lastCpuNs;

  /** One that is off reads no clock. One that is on counts from the start of the JVM. */
  Stopwatch(boolean on) {
    threads = on ? ManagementFactory.getThreadMXBean() : null;
    if (on) {
      long upMs = ManagementFactory.getRuntimeMXBean().getUptime();
      lastWallNs = System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(upMs);
    }
  }

  void enter(Stage next) {
    if (threads != null) {
      long nowNs = System.nanoTime();
      long usedNs = threads.getCurrentThreadCpuTime();
      wallNs.merge(stage, nowNs - lastWallNs, Long::sum);
      cpuNs.merge(stage, usedNs - lastCpuNs, Long::sum);
      lastWallNs = nowNs;
      lastCpuNs = usedNs;
      stage = next;
    }
  }

  /** Writes the times so far as JSON, and gives them as a table for the user. */
  String report(Path file) {
    enter(stage);
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", FORMAT_VERSION);
    ObjectNode stages = root.putObject("stages");
    var text =
        new StringBuilder(
            String.format(Locale.ROOT, "%-44s %8s %8s%n", "Stage", "wall s", "CPU s"));
    for (Stage each : Stage.values()) {
      double wallS = wallNs.getOrDefault(each, 0L) / NS_PER_S;
      double cpuS = cpuNs.getOrDefault(each, 0L) / NS_PER_S;
      stages
          .putObject(each.name().toLowerCase(Locale.ROOT))
          .put("description", each.description)
          .put("wall_s", wallS)
          .put("cpu_s", cpuS);
      text.append(String.format(Locale.ROOT, "%-44s %8.2f %8.2f%n", each.description, wallS, cpuS));
    }
    Optional<Duration> all = ProcessHandle.current().info().totalCpuDuration();
    if (all.isPresent()) {
      double otherS = (all.get().toNanos() - lastCpuNs) / NS_PER_S;
      String others = "Other threads: decoder, compiler, loading";
      stages.putObject("other_threads").put("description", others).put("cpu_s", otherS);
      text.append(String.format(Locale.ROOT, "%-44s %8s %8.2f%n", others, "", otherS));
    }
    AtomicFile.write(file, root.toPrettyString() + "\n");
    return text.toString();
  }
}
