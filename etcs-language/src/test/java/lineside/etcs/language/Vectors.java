package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_MESSAGE;
import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.NID_PACKET;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import lineside.testkit.SharedData;

/** The reference files under data/etcs, which hold one JSON object a line. */
public final class Vectors {
  private Vectors() {}

  public static List<JsonNode> read(String file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Files.readAllLines(SharedData.path("data/etcs/" + file))) {
      rows.add(json.readTree(line));
    }
    return rows;
  }

  public static Bits bits(JsonNode row, String key, int length) {
    return Bits.ofHex(row.get(key).asText()).slice(0, length);
  }

  /** The variables of a row, with the names that Subset-026 3.6.0 gives them. */
  static List<Field> fields(JsonNode row) {
    List<JsonNode> entries = new ArrayList<>();
    row.path("fields").forEach(entries::add);
    row.path("header").forEach(entries::add);
    row.path("packets").forEach(packet -> packet.forEach(entries::add));
    return entries.stream()
        .map(
            entry ->
                new Field(
                    Variable.valueOf(entry.get(0).asText().replaceAll("_LOA$", "_EMA")),
                    entry.get(1).bigIntegerValue().longValue()))
        .toList();
  }

  static List<Field> fields(Message message) {
    List<Field> fields = new ArrayList<>(message.flat());
    message.packets().forEach(packet -> fields.addAll(packet.flat()));
    if (!(message instanceof RadioMessage)) {
      fields.add(new Field(NID_PACKET, 255));
    }
    return fields;
  }

  static FieldList withoutLengths(List<Field> fields) {
    FieldList list = new FieldList();
    fields.stream()
        .filter(field -> field.variable() != L_PACKET && field.variable() != L_MESSAGE)
        .forEach(field -> list.add(field.variable(), field.value()));
    return list;
  }
}
