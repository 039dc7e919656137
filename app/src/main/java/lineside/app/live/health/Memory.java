package lineside.app.live.health;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The process's resident memory over a run, in a series that thins out as the run goes on. */
public final class Memory {
  /**
   * A reading, in megabytes of 2^20 bytes.
   *
   * @param heapMb the least that the heap held since the reading before, which shows a leak that
   *     its spare room still hides
   */
  public record Sample(double timeS, double residentMb, double heapMb) {}

  private static final Path STATUS = Path.of("/proc/self/status");
  private static final int MOST_SAMPLES = 240;

  private final List<Sample> samples = new ArrayList<>();
  private double intervalS = 10;
  private double leastHeapMb = Double.POSITIVE_INFINITY;

  /** Empty on a system that does not tell. */
  public static OptionalDouble residentMb() {
    return field("VmRSS:");
  }

  /** The most that was ever resident. */
  public static OptionalDouble peakMb() {
    return field("VmHWM:");
  }

  /** Takes a reading if one is due. */
  public synchronized void sample(double nowS, Supplier<OptionalDouble> reading) {
    Runtime jvm = Runtime.getRuntime();
    leastHeapMb =
        Math.min(leastHeapMb, (double) (jvm.totalMemory() - jvm.freeMemory()) / (1 << 20));
    if (!samples.isEmpty() && nowS - samples.get(samples.size() - 1).timeS() < intervalS) {
      return;
    }
    reading.get().ifPresent(mb -> samples.add(new Sample(nowS, mb, leastHeapMb)));
    leastHeapMb = Double.POSITIVE_INFINITY;
    if (samples.size() > MOST_SAMPLES) {
      for (int i = 1; i < samples.size(); i++) {
        samples.remove(i);
      }
      intervalS *= 2;
    }
  }

  public synchronized List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** The slope of the line that best fits the later half of the run, past all that loads once. */
  public synchronized OptionalDouble growthMbPerHour() {
    List<Sample> late = samples.subList(samples.size() / 2, samples.size());
    if (late.size() < 6) {
      return OptionalDouble.empty();
    }
    double meanS = late.stream().mapToDouble(Sample::timeS).average().orElseThrow();
    double rise = late.stream().mapToDouble(it -> (it.timeS() - meanS) * it.residentMb()).sum();
    double run = late.stream().mapToDouble(it -> Math.pow(it.timeS() - meanS, 2)).sum();
    return OptionalDouble.of(3600 * rise / run);
  }

  private static OptionalDouble field(String name) {
    try {
      return Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.startsWith(name))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst();
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
  }
}
