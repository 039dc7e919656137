package lineside.datasets;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lineside.files.BadInputException;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import org.jspecify.annotations.Nullable;

/** Reads FRSign's two tables as CSV, or one table that joins them. */
final class FrsignTables {
  private static final Column SEQUENCE = Column.of("sequence");
  private static final Column STATE = Column.of("state");
  private static final Column TYPE = Column.of("type");
  private static final Column PATH = Column.of("fullpath");
  private static final Column X = Column.of("x");
  private static final Column Y = Column.of("y");
  private static final Column W = Column.of("w");
  private static final Column H = Column.of("h");

  private FrsignTables() {}

  static boolean holdsBoxes(String head) {
    return CsvTable.hasHeader(head, SEQUENCE, PATH, X, Y, W, H);
  }

  static boolean holdsSequences(String head) {
    return CsvTable.hasHeader(head, SEQUENCE, STATE);
  }

  static void read(List<Path> boxFiles, List<Path> sequenceFiles, Markings into) {
    if (sequenceFiles.isEmpty()) {
      throw new BadInputException(
          boxFiles.get(0),
          "has no states; put the table with the columns sequence and state beside it, as CSV");
    }
    Map<String, CsvRow> sequences = new HashMap<>();
    for (Path file : sequenceFiles) {
      if (!boxFiles.contains(file)) {
        for (CsvRow row : CsvTable.read(file, SEQUENCE, STATE).rows()) {
          into.attempt(() -> addSequence(row, sequences));
        }
      }
    }
    for (Path file : boxFiles) {
      CsvTable table = CsvTable.read(file, SEQUENCE, PATH, X, Y, W, H);
      List<Path> folders =
          List.of(Listing.folderOf(file), Listing.folderOf(file).resolve("images"));
      for (CsvRow row : table.rows()) {
        into.attempt(
            () ->
                addBox(row, table.has(STATE) ? row : sequences.get(sequence(row)), folders, into));
      }
    }
  }

  private static void addSequence(CsvRow row, Map<String, CsvRow> sequences) {
    CsvRow earlier = sequences.putIfAbsent(sequence(row), row);
    if (earlier != null && !earlier.optionalText(STATE).equals(row.optionalText(STATE))) {
      throw row.error(
          "the sequence has another state on line " + earlier.line() + ", which is used");
    }
  }

  private static void addBox(
      CsvRow row, @Nullable CsvRow sequence, List<Path> folders, Markings into) {
    if (sequence == null) {
      throw row.error("its sequence is not in the table of sequences");
    }
    Map<Trait, String> traits = Trait.in(key -> sequence.optionalText(Column.of(key)).orElse(""));
    traits.put(Trait.APPROACH, sequence(row));
    sequence.optionalText(TYPE).ifPresent(type -> traits.put(Trait.FRAME_TYPE, type));
    var marking =
        new Marking(
            sequence.text(STATE),
            Marking.box(row.number(X), row.number(Y), row.number(W), row.number(H), row::error),
            Marking.Hint.FRAME,
            traits);
    Path image = Listing.locate(row.text(PATH), folders, row::error);
    into.sheet(OptionalLong.empty(), image, LabelledPicture.Canvas.UNSTATED, Map.of())
        .markings()
        .add(marking);
  }

  private static String sequence(CsvRow row) {
    return row.text(SEQUENCE).replaceFirst("^(\\d+)[.,]0+$", "$1");
  }
}
