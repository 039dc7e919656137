package lineside.maps.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.files.BadInputException;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.maps.DigitalMap;
import lineside.maps.InformationPoint;
import lineside.maps.StoredTelegram;
import lineside.maps.Telegrams;
import lineside.signalling.aspect.SignalVector;

/** A user's CSV of telegrams, which replace all the generated ones of each point that it names. */
public final class OwnTelegrams {
  private static final Column POINT = Column.of("point", "signal", "id");
  private static final Column HEX = Column.of("hex", "telegram");
  private static final Column VECTOR = Column.of("vector", "aspect");
  private static final Column INFILL = Column.of("infill", "q_infill");

  private OwnTelegrams() {}

  /** The map with the file's telegrams in place. */
  public static DigitalMap apply(Path file, DigitalMap map) {
    Map<String, List<StoredTelegram>> own = new HashMap<>();
    for (CsvRow row : CsvTable.read(file, POINT, HEX).rows()) {
      String id = row.text(POINT);
      if (!(map.landmark(id).orElse(null) instanceof InformationPoint point)) {
        throw row.error("the map has no VIP or balise group \"" + id + "\"");
      }
      own.computeIfAbsent(id, key -> new ArrayList<>()).add(telegram(row, point));
    }
    if (own.isEmpty()) {
      throw new BadInputException(file, "holds no telegram");
    }
    return map.withTelegrams(
        point ->
            Optional.ofNullable(own.get(point.id()))
                .map(telegrams -> new Telegrams(telegrams.stream().distinct().toList(), true))
                .orElse(point.telegrams()));
  }

  private static StoredTelegram telegram(CsvRow row, InformationPoint point) {
    Decoded<Telegram> decoded = BaliseLog.read(row.text(HEX));
    if (decoded instanceof Decoded.Refused<Telegram> refused) {
      throw row.error("is no telegram: " + refused.detail());
    }
    Telegram telegram = decoded.orElseThrow();
    if (!telegram.group().equals(point.group())) {
      throw row.error(
          "its header names the group "
              + telegram.group()
              + ", but "
              + point.id()
              + " is "
              + point.group()
              + "; set nid_c and nid_bg of that feature in the site");
    }
    boolean infill = row.optionalText(INFILL).isPresent() && row.bool(INFILL);
    Optional<String> vector = row.optionalText(VECTOR);
    if (vector.isEmpty() && !infill) {
      return new StoredTelegram(
          StoredTelegram.Use.FIXED, telegram.position(), List.of(), telegram.bits());
    }
    if (point.signal().isEmpty()) {
      throw row.error(point.id() + " has no signal; leave vector and infill empty");
    }
    SignalVector aspect =
        vector
            .flatMap(SignalVector::parse)
            .orElseThrow(() -> row.error("vector: expected 12 hex digits, such as 01FFFFFFFFFF"));
    var use = infill ? StoredTelegram.Use.INFILL : StoredTelegram.Use.MAIN;
    return new StoredTelegram(use, telegram.position(), List.of(aspect), telegram.bits());
  }
}
