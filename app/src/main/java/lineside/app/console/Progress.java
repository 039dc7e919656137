package lineside.app.console;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * The progress of long work: a bar on a terminal, and otherwise a line now and then, so that logs
 * stay readable. Any thread may report.
 */
public final class Progress implements AutoCloseable {
  /** The total of work whose size is not known. */
  public static final long UNKNOWN = -1;

  private static final long LINE_EVERY_NS = Duration.ofSeconds(10).toNanos();
  private static final int BAR_COLUMNS = 79;
  private static final int BAR_EVERY_MS = 200;

  private final PrintWriter err;
  private final String task;
  private final long total;
  private final LongSupplier clockNs;
  private final @Nullable ProgressBar bar;
  private long done;
  private long lastLineNs;

  Progress(PrintWriter err, String task, long total, boolean terminal, LongSupplier clockNs) {
    this.err = err;
    this.task = task;
    this.total = total;
    this.clockNs = clockNs;
    lastLineNs = clockNs.getAsLong();
    bar = terminal ? bar(err, task, total) : null;
  }

  /** Starts to show a task of so many steps, or of {@link #UNKNOWN} size. */
  public static Progress start(PrintWriter err, String task, long total) {
    return new Progress(err, task, total > 0 ? total : UNKNOWN, isTerminal(), System::nanoTime);
  }

  /** One more step is done. */
  public synchronized void step() {
    stepTo(done + 1);
  }

  /** So many steps are done in all. */
  public synchronized void stepTo(long steps) {
    done = steps;
    if (bar != null) {
      bar.stepTo(steps);
    } else if (clockNs.getAsLong() - lastLineNs >= LINE_EVERY_NS) {
      lastLineNs = clockNs.getAsLong();
      String share =
          total == UNKNOWN || done > total
              ? ""
              : " of " + total + " (" + 100 * done / total + " %)";
      err.println(task + ": " + done + share);
      err.flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
      err.flush();
    }
  }

  private static ProgressBar bar(PrintWriter err, String task, long total) {
    Consumer<String> overwrite =
        line -> {
          err.print("\r" + line);
          err.flush();
        };
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(total)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(BAR_EVERY_MS)
        .setConsumer(new DelegatingProgressBarConsumer(overwrite, BAR_COLUMNS))
        .build();
  }

  @SuppressWarnings("SystemConsoleNull") // Both behaviours are handled.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // From Java 22 there can be a console without a terminal, and a method to tell.
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
