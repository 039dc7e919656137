package lineside.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.BadInputException;

/**
 * What a whole process took. Processor time and memory come from Linux's {@code /proc}, and are NaN
 * on other systems.
 *
 * @param cpuS user and system time of all its threads
 * @param peakMb the peak of its resident memory, in units of 10^6 bytes
 */
record Usage(double wallS, double cpuS, double peakMb) {
  private static final long POLL_MS = 20;

  /** USER_HZ, which is the same on every architecture that Java runs on. */
  private static final double TICKS_PER_S = 100;

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Runs a command to its end, with this text as its input and its output in the log. */
  static Usage of(List<String> command, String input, Path log) {
    double cpuBeforeS = childrenCpuS();
    long startNs = System.nanoTime();
    Process process = start(command, log);
    double peakMb = Double.NaN;
    try {
      try (OutputStream to = process.getOutputStream()) {
        to.write(input.getBytes(StandardCharsets.UTF_8));
      }
      while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
        Matcher peak = PEAK.matcher(proc(process.pid() + "/status"));
        peakMb = peak.find() ? Long.parseLong(peak.group(1)) * 1024 / 1e6 : peakMb;
      }
    } catch (IOException e) {
      throw failure(command, log);
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
    double wallS = (System.nanoTime() - startNs) / 1e9;
    if (process.exitValue() != 0) {
      throw failure(command, log);
    }
    return new Usage(wallS, childrenCpuS() - cpuBeforeS, peakMb);
  }

  /** The median times, and the highest peak. */
  static Usage typical(List<Usage> runs) {
    return new Usage(
        median(runs, Usage::wallS),
        median(runs, Usage::cpuS),
        runs.stream().mapToDouble(Usage::peakMb).max().orElseThrow());
  }

  static Process start(List<String> command, Path log) {
    try {
      return new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start();
    } catch (IOException e) {
      throw new BadInputException(
          command.get(0)
              + " cannot be started; the benchmark needs FFmpeg with libx264, on the PATH or as --ffmpeg");
    }
  }

  static BadInputException failure(List<String> command, Path log) {
    return new BadInputException(log, "tells why this failed: " + String.join(" ", command));
  }

  private static double median(List<Usage> runs, ToDoubleFunction<Usage> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Fields 16 and 17 of proc(5)'s stat: the time of the children that have ended. */
  private static double childrenCpuS() {
    String stat = proc("self/stat");
    if (stat.isEmpty()) {
      return Double.NaN;
    }
    String[] fromThird = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fromThird[13]) + Long.parseLong(fromThird[14])) / TICKS_PER_S;
  }

  private static String proc(String name) {
    try {
      return Files.readString(Path.of("/proc", name));
    } catch (IOException goneOrNotLinux) {
      return "";
    }
  }
}
