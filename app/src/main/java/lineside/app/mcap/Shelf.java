package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.files.BadInputException;

/**
 * The folder of all runs, and its budget. A file counts, and may be deleted, only if its folder,
 * its name and its label are those of a segment. Age goes by numbers, as a vehicle's clock may be
 * wrong.
 */
final class Shelf {
  private static final Pattern RUN = Pattern.compile("run-\\d{4,15}-\\d{8}T\\d{6}Z");
  private static final Pattern SEGMENT = Pattern.compile("\\d{6,15}\\.mcap");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,15}");
  private static final Pattern ANY = Pattern.compile("(?s).*");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Path folder;
  private final long budgetBytes;
  private final Map<Path, Long> closed = new LinkedHashMap<>();
  private long closedBytes;
  private boolean checked;

  /** Takes stock of the earlier runs. */
  Shelf(Path folder, long budgetBytes) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.budgetBytes = budgetBytes;
    for (Path file : segments(folder, any -> true)) {
      add(file, Files.size(file));
    }
  }

  /** Those segments of all runs that are wanted, the oldest first. */
  static List<Path> segments(Path folder, Predicate<Path> wanted) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path run : runs(folder)) {
      numbered(run, SEGMENT).stream().filter(wanted).filter(Shelf::isSegment).forEach(all::add);
    }
    return all;
  }

  /** The folders of the runs, the oldest first. */
  static List<Path> runs(Path folder) throws IOException {
    return numbered(folder, RUN).stream()
        .filter(it -> Files.isDirectory(it, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  static Path segment(Path run, long number) {
    return run.resolve(String.format(Locale.ROOT, "%06d.mcap", number));
  }

  Path newRun(Instant start) throws IOException {
    long last = numbered(folder, RUN).stream().mapToLong(Shelf::number).max().orElse(0);
    return Files.createDirectory(
        folder.resolve(String.format(Locale.ROOT, "run-%04d-%s", last + 1, STAMP.format(start))));
  }

  /** Takes a segment that is no longer written. */
  void add(Path file, long bytes) {
    closed.put(file, bytes);
    closedBytes += bytes;
    checked = false;
  }

  /** Deletes the oldest segments until the open one may be so large. */
  void makeRoom(long openBytes) throws IOException {
    if (closedBytes + openBytes > budgetBytes && !checked) {
      // What the user has moved away since takes no room.
      closed.keySet().removeIf(Files::notExists);
      closedBytes = closed.values().stream().mapToLong(Long::longValue).sum();
      checked = true;
    }
    while (closedBytes + openBytes > budgetBytes && !closed.isEmpty()) {
      Path oldest = closed.keySet().iterator().next();
      closedBytes -= Objects.requireNonNull(closed.remove(oldest));
      Files.deleteIfExists(oldest);
      Path run = Objects.requireNonNull(oldest.getParent());
      if (Files.isDirectory(run) && numbered(run, ANY).isEmpty()) {
        Files.delete(run);
      }
    }
  }

  private static boolean isSegment(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Label.of(file).filter(Label::isLive).isPresent();
    } catch (BadInputException e) {
      return false;
    }
  }

  private static List<Path> numbered(Path folder, Pattern name) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(it -> name.matcher(String.valueOf(it.getFileName())).matches())
          .sorted(Comparator.comparingLong(Shelf::number))
          .toList();
    }
  }

  private static long number(Path path) {
    Matcher digits = DIGITS.matcher(String.valueOf(path.getFileName()));
    return digits.find() ? Long.parseLong(digits.group()) : 0;
  }
}
