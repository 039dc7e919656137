package lineside.app.logs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.etcs.obu.Input;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.TextFile;
import lineside.localization.logs.Timestamps;

/**
 * A recorded balise reader: CSV with {@code time_s,hex}, a shaped telegram or user bits in each
 * row. A damaged telegram stays in the record, since the on-board must react to it.
 *
 * @param rows in time order, with the times of the file
 */
public record BaliseCsv(List<Row> rows, List<String> warnings) {
  private static final Column TIME = Column.of("time_s", "time", "t_s", "t", "seconds");
  private static final Column HEX = Column.of("hex", "telegram", "telegram_hex", "data");
  private static final int MAX_BYTES = 64 << 20;

  /** Eight copies of a long telegram, written with a separator after every byte. */
  private static final int MAX_CHARACTERS = 3072;

  private static final int MAX_WARNINGS = 10;

  /**
   * One balise.
   *
   * @param userBits empty if the shaped telegram failed its checks
   */
  public record Row(double timeS, Optional<Bits> userBits) {

    /** The balise as the on-board takes it. */
    public Input input() {
      return userBits
          .<Input>map(bits -> new Input.Balise(timeS, bits))
          .orElseGet(() -> new Input.UndecodedBalise(timeS));
    }
  }

  /** Takes copies. */
  public BaliseCsv {
    rows = List.copyOf(rows);
    warnings = List.copyOf(warnings);
  }

  /** Whether a text that starts like this is a balise table. */
  public static boolean recognises(String head) {
    return CsvTable.hasHeader(head, TIME, HEX);
  }

  /** Reads the table, which may have no rows. */
  public static BaliseCsv read(Path file) {
    List<Row> rows = new ArrayList<>();
    List<String> damage = new ArrayList<>();
    for (CsvRow row : CsvTable.parse(file, TextFile.read(file, MAX_BYTES), TIME, HEX).rows()) {
      double timeS = row.number(TIME);
      Decoded<Bits> userBits = BaliseLog.userBits(bits(row));
      userBits
          .then(Telegram::decode)
          .refusal()
          .ifPresent(why -> damage.add("line " + row.line() + " is damaged: " + why.detail()));
      rows.add(new Row(timeS, userBits.toOptional()));
    }
    rows.sort(Comparator.comparingDouble(Row::timeS));
    List<String> warnings = new ArrayList<>(damage.stream().limit(MAX_WARNINGS).toList());
    if (damage.size() > MAX_WARNINGS) {
      warnings.add(damage.size() + " of " + rows.size() + " telegrams are damaged");
    }
    if (rows.isEmpty()) {
      warnings.add("holds no telegram");
    }
    return new BaliseCsv(rows, warnings);
  }

  /** The rows on the clock of a run that starts at this instant; times since 1970 are shifted. */
  public List<Row> since(Instant origin) {
    return rows.stream()
        .map(row -> new Row(Timestamps.onRunClock(row.timeS(), origin), row.userBits()))
        .toList();
  }

  private static Bits bits(CsvRow row) {
    String hex = row.text(HEX);
    if (hex.length() > MAX_CHARACTERS) {
      throw row.error("hex is longer than 3,072 characters; give one telegram a row");
    }
    Decoded<Bits> bits = Bits.parseHex(hex);
    if (bits instanceof Decoded.Refused<Bits> refused) {
      throw row.error(
          "in hex, " + refused.detail() + "; give the telegram as hex digits, formatted as text");
    }
    return bits.orElseThrow();
  }
}
