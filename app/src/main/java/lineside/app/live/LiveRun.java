package lineside.app.live;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lineside.app.live.config.LiveConfig;
import lineside.app.live.threads.StopSignals;
import lineside.app.live.threads.Threads;
import lineside.app.pipeline.RunEvent;
import lineside.app.sensors.RunClock;
import lineside.localization.logs.Timestamps;

/**
 * One run of {@code live}, from reading CONFIG to the summary. The caller's thread is the cycle's.
 */
public final class LiveRun {
  private static final String EVENTS = "events.jsonl";

  private LiveRun() {}

  /** What becomes of the events that earlier runs left in the output folder. */
  public enum Earlier {
    KEPT,
    REPLACED
  }

  /**
   * Runs until SIGTERM or Ctrl-C, or until the time is up.
   *
   * @param folder for the outputs, in place of CONFIG's
   * @param seconds counted from when it is ready; may be infinite
   */
  public static void run(
      Path file,
      Optional<Path> folder,
      Earlier events,
      double seconds,
      PrintWriter out,
      PrintWriter err) {
    try (var signals = new StopSignals()) {
      LiveConfig config = LiveConfig.read(file, folder);
      config.warnings().forEach(text -> err.println("warning: " + text));
      try (OutputFolder claimed = OutputFolder.claim(config.out())) {
        if (events == Earlier.REPLACED) {
          claimed.remove(EVENTS);
        }
        run(config, seconds, signals::received, out, err);
        out.println("Events and summary are in " + claimed.path().normalize());
        out.flush();
      }
    }
  }

  private static void run(
      LiveConfig config,
      double seconds,
      BooleanSupplier stopped,
      PrintWriter out,
      PrintWriter err) {
    var sensors = new Sensors(RunClock.start(), ZoneId.systemDefault());
    var box = new Box(sensors::nowS, EventLog.at(config.out().resolve(EVENTS)));
    var scribe = new Scribe(box, config.out().resolve("summary.json"), err);
    boolean asAsked = false;
    try (box) {
      var assembly = new Assembly(config, sensors, box);
      assembly.url().ifPresent(url -> out.println("The driver's display is at " + url));
      out.flush();
      assembly.warmUp(stopped);
      // What was loaded is put away now, and not bit by bit in the pauses of the first cycles.
      System.gc();
      Box.Work work = assembly.open();
      describe(box, config, sensors);
      box.health.prime(sensors.nowS());
      scribe.start();
      err.println("Ready. Stop with Ctrl-C.");
      err.flush();
      beat(box, work, box.clock.getAsDouble() + seconds, stopped);
      asAsked = true;
    } finally {
      scribe.finish(asAsked).ifPresent(problem -> err.println("warning: " + problem));
    }
    out.print(LiveSummary.text(scribe.summary()));
  }

  private static void describe(Box box, LiveConfig config, Sensors sensors) {
    String origin = Timestamps.format(sensors.origin());
    box.note(
        RunEvent.of(box.clock.getAsDouble(), "start")
            .with("role", config.role())
            .with("origin", origin));
    box.summarise(
        root -> {
          root.put("role", config.role().label()).put("origin", origin);
          config.warnings().forEach(root.putArray("warnings")::add);
        });
  }

  private static void beat(Box box, Box.Work work, double untilS, BooleanSupplier stopped) {
    boolean last = false;
    while (!last) {
      double nowS = box.clock.getAsDouble();
      if (nowS < box.pace.dueS()) {
        Threads.pause(box.pace.dueS() - nowS);
        continue;
      }
      last = nowS >= untilS || stopped.getAsBoolean();
      if (last) {
        box.note(RunEvent.of(nowS, "stop"));
      }
      box.beat(work);
    }
  }
}
