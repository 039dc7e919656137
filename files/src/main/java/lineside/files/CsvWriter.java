package lineside.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which a user's text stays text: no spreadsheet takes it for a formula. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Appendable out;

  /** Starts a table with its header. */
  public CsvWriter(Appendable out, String... header) {
    this.out = out;
    print(header);
  }

  /** Writes a row; null gives an empty cell. */
  public void row(@Nullable Object... cells) {
    print(Arrays.stream(cells).map(CsvWriter::cell).toArray(String[]::new));
  }

  /** The number with so many decimals, whatever the locale; empty if it is not finite. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  private void print(String[] cells) {
    try {
      FORMAT.printRecord(out, (Object[]) cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(@Nullable Object value) {
    String text = value == null ? "" : value.toString();
    boolean formula =
        !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && Numbers.parse(text).isEmpty();
    return formula ? "'" + text : text;
  }
}
