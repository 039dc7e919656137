package lineside.app.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Memory;
import lineside.app.live.health.Trouble;
import lineside.app.live.threads.Threads;
import lineside.app.pipeline.RunEvent;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;

/** Writes {@code events.jsonl} and {@code summary.json} on a thread of its own. */
final class Scribe {
  static final String COMPONENT = "output";

  private static final double FLUSH_S = 0.2;

  /** The summary is kept up, so that a run which is killed leaves one. */
  private static final double SUMMARY_S = 10;

  private static final long JOIN_MS = 5000;

  private final Box box;
  private final Path summaryFile;
  private final PrintWriter console;
  private final Memory memory = new Memory();
  private final Thread thread = Threads.daemon("scribe", this::run);
  private volatile Optional<String> eventsProblem = Optional.empty();
  private volatile Optional<String> summaryProblem = Optional.empty();
  private volatile boolean stopping;
  private volatile boolean finished;
  private double summaryS = Double.NEGATIVE_INFINITY;

  Scribe(Box box, Path summaryFile, PrintWriter console) {
    this.console = console;
    this.box = box;
    this.summaryFile = summaryFile;
    box.health.watch(nowS -> condition());
  }

  void start() {
    thread.start();
  }

  /** Writes what is due. */
  void write() {
    double nowS = box.clock.getAsDouble();
    memory.sample(nowS, Memory::residentMb);
    try {
      box.log.flush();
      eventsProblem = Optional.empty();
    } catch (IOException e) {
      eventsProblem = Optional.of("events.jsonl: " + e.getMessage());
    }
    if (stopping || nowS - summaryS >= (summaryProblem.isEmpty() ? SUMMARY_S : 1)) {
      summaryS = nowS;
      try {
        AtomicFile.write(summaryFile, summary().toPrettyString() + "\n");
        summaryProblem = Optional.empty();
      } catch (BadInputException | UncheckedIOException e) {
        summaryProblem = Optional.of(String.valueOf(e.getMessage()));
      }
    }
    box.remarks.drain().forEach(event -> console.println(remark(event)));
    console.flush();
  }

  private static String remark(RunEvent event) {
    String words =
        event.fields().entrySet().stream()
            .filter(field -> !(field.getKey().equals("reason") && event.type().equals("health")))
            .map(field -> event.text(field.getKey()).replaceAll("\\p{Cc}", " "))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    return String.format(Locale.ROOT, "%7.1f s  %s: %s", event.timeS(), event.type(), words);
  }

  /** Writes the rest, unless the disk hangs, and says what could not be written. */
  Optional<String> finish(boolean asAsked) {
    finished = asAsked;
    stopping = true;
    LockSupport.unpark(thread);
    Threads.await(thread, JOIN_MS);
    return eventsProblem.or(() -> summaryProblem);
  }

  ObjectNode summary() {
    return LiveSummary.json(box, memory, finished);
  }

  private void run() {
    while (!stopping) {
      write();
      Threads.pause(FLUSH_S);
    }
    write();
  }

  private Condition condition() {
    return eventsProblem
        .or(() -> summaryProblem)
        .map(
            problem ->
                Condition.of(
                    COMPONENT,
                    problem.contains("No space") ? Trouble.DISK_FULL : Trouble.WRITE_FAILED,
                    problem))
        .orElseGet(() -> Condition.ok(COMPONENT));
  }
}
