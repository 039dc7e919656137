package lineside.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table whose separator and header row are found by looking for the columns that the caller
 * needs. Title rows, empty rows, comments and repeated headers are passed over.
 */
public final class CsvTable {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_ROWS = 50;

  /** A column by its name and aliases. Letter case, spaces and punctuation do not count. */
  public record Column(List<String> names) {
    /** The first name is the one that messages use; earlier names win over later ones. */
    public static Column of(String... names) {
      return new Column(List.of(names));
    }

    /** The column's usual name. */
    public String name() {
      return names.get(0);
    }
  }

  private final Path file;
  private final List<String> header;
  private final List<String> keys;
  private final Map<Column, OptionalInt> indices = new ConcurrentHashMap<>();
  private final List<CsvRow> rows = new ArrayList<>();

  private CsvTable(Path file, List<String> header) {
    this.file = file;
    this.header = header.stream().map(Numbers::trim).toList();
    this.keys = header.stream().map(CsvTable::key).toList();
  }

  /** Reads a table that has at least these columns. */
  public static CsvTable read(Path file, Column... required) {
    return parse(file, TextFile.read(file), required);
  }

  /** As {@link #read}, for text that is at hand. */
  public static CsvTable parse(Path file, String text, Column... required) {
    List<String> head = text.lines().limit(MAX_TITLE_ROWS).toList();
    List<Column> fewestMissing = List.of(required);
    int offset = 0;
    for (int line = 0; line < head.size(); line++) {
      offset = Math.min(text.length(), offset + head.get(line).length() + 1);
      for (char separator : SEPARATORS) {
        CsvTable table = new CsvTable(file, cells(head.get(line), separator));
        List<Column> missing = Arrays.stream(required).filter(c -> !table.has(c)).toList();
        if (missing.isEmpty()) {
          table.readRows(text.substring(offset), separator, line + 1);
          return table;
        }
        if (missing.size() < fewestMissing.size()) {
          fewestMissing = missing;
        }
      }
    }
    throw new BadInputException(
        file,
        "found no column "
            + names(fewestMissing, ", ")
            + "; expected a CSV table with the header "
            + names(List.of(required), ","));
  }

  /** Whether a text that starts like this has a header with these columns. */
  public static boolean hasHeader(String head, Column... required) {
    for (String line : head.lines().limit(MAX_TITLE_ROWS).toList()) {
      for (char separator : SEPARATORS) {
        CsvTable table = new CsvTable(Path.of(""), cells(line, separator));
        if (Arrays.stream(required).allMatch(table::has)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The header's cells as they were written. */
  public List<String> header() {
    return header;
  }

  /** Whether the table has this column. */
  public boolean has(Column column) {
    return column.names().stream().anyMatch(name -> keys.contains(key(name)));
  }

  /** The data rows, in the file's order. */
  public List<CsvRow> rows() {
    return List.copyOf(rows);
  }

  Path file() {
    return file;
  }

  OptionalInt indexOf(Column column) {
    return indices.computeIfAbsent(column, this::find);
  }

  private OptionalInt find(Column column) {
    for (String name : column.names()) {
      String key = key(name);
      int index = keys.indexOf(key);
      if (index != keys.lastIndexOf(key)) {
        throw new BadInputException(file, "two columns are named " + name + "; remove one");
      }
      if (index >= 0) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  private void readRows(String text, char separator, int linesBefore) {
    long line = linesBefore;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        line = linesBefore + parser.getCurrentLineNumber();
        List<String> cells = record.stream().map(Numbers::trim).toList();
        if (cells.stream().allMatch(String::isEmpty)
            || isComment(cells.get(0))
            || cells.equals(header)) {
          continue;
        }
        CsvRow row = new CsvRow(this, line, cells);
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
          throw row.error(
              "has more cells than the header; if they are decimal commas, separate the"
                  + " columns with semicolons");
        }
        rows.add(row);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(file, "line " + (line + 1), "a quotation mark is not closed");
    }
  }

  /** A spreadsheet's error value also starts with '#', but its row is data. */
  private static boolean isComment(String firstCell) {
    return firstCell.startsWith("#") && !firstCell.matches("#(N/A|NV|NAME\\?|[A-Z/0]+!)");
  }

  private static List<String> cells(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // A title may hold a stray quotation mark; it is no header then.
      return List.of();
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static String names(List<Column> columns, String separator) {
    return String.join(separator, columns.stream().map(Column::name).toList());
  }

  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }
}
