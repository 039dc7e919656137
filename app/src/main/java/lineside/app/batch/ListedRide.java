package lineside.app.batch;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lineside.app.run.RunCommand;
import lineside.files.BadInputException;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.Numbers;
import lineside.files.TextFile;
import picocli.CommandLine;

/**
 * One row of a list of rides.
 *
 * @param name also that of its output folder
 * @param files absolute paths by column: options of {@code run}, and perhaps {@code truth}
 * @param values the other cells by column
 */
public record ListedRide(
    String name, SortedMap<String, String> files, SortedMap<String, String> values) {
  /** The column that names the file of true aspects. */
  public static final String TRUTH = "truth";

  private static final List<String> FILES =
      List.of(
          "video",
          "positions",
          "map",
          "camera",
          "train",
          "odometry",
          "balises",
          "expected",
          "route",
          TRUTH);
  private static final List<String> OPTIONS = List.of("fps", "video_start", "clock_offset");
  private static final List<String> CONDITIONS = List.of("weather", "light");
  private static final Column NAME = Column.of("name", "ride");
  private static final Column[] REQUIRED =
      FILES.stream().limit(4).map(Column::of).toArray(Column[]::new);

  /** The list that a path is, or holds as {@code rides.csv}. */
  public static Optional<Path> listAt(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(path.resolve("rides.csv")).filter(Files::exists);
    }
    return Optional.of(path)
        .filter(
            it ->
                it.toString().matches("(?i).*\\.[ct]sv")
                    && CsvTable.hasHeader(
                        TextFile.read(it), Column.of("video"), Column.of("positions")));
  }

  /** The rides of a list, whose paths start from its own folder. */
  public static List<ListedRide> read(Path list) {
    List<ListedRide> rides = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (CsvRow row : CsvTable.read(list, REQUIRED).rows()) {
      String name = row.optionalText(NAME).orElse("ride-" + (rides.size() + 1));
      if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._+-]{0,99}")) {
        throw row.error("the name becomes a folder; use letters, digits, spaces and . _ + - only");
      }
      if (!names.add(name.toLowerCase(Locale.ROOT))) {
        throw row.error("the name " + Numbers.quote(name) + " is used twice");
      }
      SortedMap<String, String> files = cells(row, FILES.stream());
      files.replaceAll((column, text) -> absolute(list, row, text));
      rides.add(
          new ListedRide(
              name, files, cells(row, Stream.concat(OPTIONS.stream(), CONDITIONS.stream()))));
    }
    if (rides.isEmpty()) {
      throw new BadInputException(list, "lists no ride");
    }
    return rides;
  }

  /** The key of its result under these settings. */
  public String key(String settings) {
    return ResultJournal.key(
        settings + Json.of(this), files.values().stream().map(Path::of).toList());
  }

  /** Does {@code run} on it, with further options, and refuses it as {@code run} would. */
  public void run(Path out, List<String> options) {
    List<String> words = new ArrayList<>(options);
    words.add("--out=" + out);
    Stream.concat(files.entrySet().stream(), values.entrySet().stream())
        .filter(it -> !it.getKey().equals(TRUTH) && !CONDITIONS.contains(it.getKey()))
        .forEach(it -> words.add("--" + it.getKey().replace('_', '-') + "=" + it.getValue()));
    var command = new RunCommand();
    var silent = new PrintWriter(Writer.nullWriter());
    try {
      new CommandLine(command)
          .setOut(silent)
          .setErr(silent)
          .setExpandAtFiles(false)
          .parseArgs(words.toArray(String[]::new));
      command.call();
    } catch (CommandLine.ParameterException | UncheckedIOException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private static SortedMap<String, String> cells(CsvRow row, Stream<String> columns) {
    SortedMap<String, String> cells = new TreeMap<>();
    for (String column : columns.toList()) {
      row.optionalText(Column.of(column))
          .map(text -> OPTIONS.contains(column) ? text.replace(',', '.') : text)
          .ifPresent(text -> cells.put(column, text));
    }
    return cells;
  }

  private static String absolute(Path list, CsvRow row, String text) {
    try {
      return list.toAbsolutePath().resolveSibling(text.replace('\\', '/')).normalize().toString();
    } catch (InvalidPathException e) {
      throw row.error(Numbers.quote(text) + " is not a file name");
    }
  }
}
