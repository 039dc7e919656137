package lineside.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import lineside.files.CsvTable.Column;

/** One row of a {@link CsvTable}. Its errors name the file, the line and the column. */
public final class CsvRow {
  private static final Set<String> NO_VALUE =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Set<String> TRUE =
      Set.of("true", "1", "yes", "y", "wahr", "ja", "vrai", "oui");
  private static final Set<String> FALSE =
      Set.of("false", "0", "no", "n", "falsch", "nein", "faux", "non");

  private final CsvTable table;
  private final long line;
  private final List<String> cells;

  CsvRow(CsvTable table, long line, List<String> cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  /** The row's line in the file, from 1. */
  public long line() {
    return line;
  }

  /** Whether the row has a cell for each column; a cut last line has not. */
  public boolean isWhole() {
    return cells.size() >= table.header().size();
  }

  /** The cell's text; empty where the column or the cell is absent or blank. */
  public Optional<String> optionalText(Column column) {
    OptionalInt index = table.indexOf(column);
    if (index.isEmpty() || index.getAsInt() >= cells.size()) {
      return Optional.empty();
    }
    return Optional.of(cells.get(index.getAsInt())).filter(cell -> !cell.isEmpty());
  }

  /** The cell's text, which must be there. */
  public String text(Column column) {
    return optionalText(column).orElseThrow(() -> missing(column));
  }

  /** The cell's number; empty where it is blank or a word for "no value", such as N/A. */
  public OptionalDouble optionalNumber(Column column) {
    String cell = optionalText(column).orElse("");
    OptionalDouble number = Numbers.parse(cell);
    if (number.isEmpty() && !NO_VALUE.contains(cell.toLowerCase(Locale.ROOT))) {
      throw error(column.name() + " is " + Numbers.quote(cell) + "; write a number such as 1234.5");
    }
    return number;
  }

  /** The cell's number, which must be there. */
  public double number(Column column) {
    return optionalNumber(column).orElseThrow(() -> missing(column));
  }

  /** The cell as true or false. */
  public boolean bool(Column column) {
    String word = text(column).toLowerCase(Locale.ROOT);
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw error(column.name() + " is " + Numbers.quote(word) + "; write true or false");
    }
    return TRUE.contains(word);
  }

  /** A refusal of this row. */
  public BadInputException error(String problem) {
    return new BadInputException(table.file(), "line " + line, problem);
  }

  private BadInputException missing(Column column) {
    return error(column.name() + " has no value; fill it in or remove the row");
  }
}
