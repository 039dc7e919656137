package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.app.journal.Setup;
import lineside.app.mcap.container.McapReader;
import lineside.files.BadInputException;
import lineside.files.InputFile;

/** The segments of one run, in their order, and what is wrong with them. */
final class RecordedRun {
  private record Segment(Path file, Label label) {}

  private final Path path;
  private final List<Segment> segments = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Opens a file, the folder of a run, or the last run in a folder of runs. */
  RecordedRun(Path given) {
    try {
      path = Files.isDirectory(given) && filesIn(given).isEmpty() ? lastRun(given) : given;
      if (Files.isDirectory(path)) {
        for (Path file : filesIn(path)) {
          Label.of(file)
              .ifPresentOrElse(
                  label -> segments.add(new Segment(file, label)),
                  () ->
                      warnings.add(
                          file
                              + " is empty, damaged at its start or not Lineside's; it was left out"));
        }
      } else {
        InputFile.check(path, Long.MAX_VALUE);
        Label.of(path).ifPresent(label -> segments.add(new Segment(path, label)));
      }
    } catch (IOException e) {
      throw new BadInputException(given, e);
    }
    if (segments.isEmpty()) {
      throw new BadInputException(
          path,
          (McapReader.recognises(path)
                  ? "is an MCAP file that Lineside did not write, or is damaged at its start"
                  : "is no recording")
              + "; give the folder that lineside live recorded into, or a segment from it");
    }
    if (segments.stream().map(it -> it.label().run()).distinct().count() > 1) {
      throw new BadInputException(
          path,
          "holds files of several runs; give one file, or put each run in a folder of its own");
    }
    segments.sort(Comparator.comparingLong(it -> it.label().segment()));
  }

  /** Whether a folder holds MCAP files, or runs. */
  static boolean isFolderOf(Path folder) {
    try {
      return !filesIn(folder).isEmpty() || !Shelf.runs(folder).isEmpty();
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  /** The file or the run's folder. */
  Path path() {
    return path;
  }

  Label label() {
    return segments.get(0).label();
  }

  List<Path> files() {
    return segments.stream().map(Segment::file).toList();
  }

  /** Those of opening and of reading. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The setup, from the first segment in which it is whole. */
  Setup setup() {
    if (!label().isLive()) {
      throw new BadInputException(
          path,
          "was written by run --mcap to be looked at, and holds no inputs; run the ride's own files again");
    }
    for (Segment segment : segments) {
      Optional<Setup> setup = Attachments.read(segment.file());
      if (setup.isPresent()) {
        return setup.get();
      }
    }
    throw new BadInputException(
        path,
        "its setup is damaged or cut off; give the whole folder of the run, as every segment holds a copy");
  }

  /** Reads all that can be read. */
  void read(McapReader.Visitor visitor) {
    for (Segment segment : segments) {
      McapReader.Condition condition = McapReader.read(segment.file(), visitor);
      if (condition.damagedBytes() > 0) {
        warnings.add(
            segment.file()
                + " is damaged; "
                + condition.damagedBytes()
                + " bytes were passed over");
      } else if (!condition.finished()) {
        warnings.add(
            segment.file() + " was not closed, or is cut off; it was read to its last whole chunk");
      }
    }
  }

  private Path lastRun(Path folder) throws IOException {
    List<Path> runs = new ArrayList<>();
    for (Path run : Shelf.runs(folder)) {
      if (filesIn(run).stream().anyMatch(McapReader::recognises)) {
        runs.add(run);
      }
    }
    Path last = runs.isEmpty() ? folder : runs.get(runs.size() - 1);
    if (runs.size() > 1) {
      warnings.add(
          "%s holds %d runs, and this is the last, %s; for another, give its folder"
              .formatted(folder, runs.size(), last.getFileName()));
    }
    return last;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(
              it ->
                  String.valueOf(it.getFileName())
                      .toLowerCase(Locale.ROOT)
                      .matches("[^.].*\\.mcap"))
          .sorted()
          .toList();
    }
  }
}
