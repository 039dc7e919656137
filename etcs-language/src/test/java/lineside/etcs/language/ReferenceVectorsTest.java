package lineside.etcs.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.etcs.language.internal.versions.FromVersion1;
import org.junit.jupiter.api.Test;

class ReferenceVectorsTest {
  @Test
  void everyPacketVectorIsReadAndWrittenBitForBit() throws IOException {
    List<JsonNode> rows = Vectors.read("codec/packets.jsonl");
    Set<String> types = new HashSet<>();
    for (JsonNode row : rows) {
      Flow flow = Flow.valueOf(row.get("direction").asText().toUpperCase(Locale.ROOT));
      Bits bits = Vectors.bits(row, "hex", row.get("n_bits").asInt());

      Packet packet = Packet.decode(bits, flow, SystemVersion.V2_1).orElseThrow();

      assertThat(packet.isKnown()).as("%s", row.get("id")).isTrue();
      assertThat(packet.flat()).as("%s", row.get("id")).isEqualTo(Vectors.fields(row));
      assertThat(Packet.of(flow, SystemVersion.V2_1, Vectors.fields(row), Bits.EMPTY).bits())
          .isEqualTo(bits);
      types.add(flow + " " + packet.number());
    }
    assertThat(rows).hasSize(637);
    assertThat(types).hasSize(63);
  }

  @Test
  void everyMessageVectorIsReadAndWrittenBitForBit() throws IOException {
    List<JsonNode> rows = Vectors.read("codec/messages.jsonl");
    Set<Integer> types = new HashSet<>();
    for (JsonNode row : rows) {
      RadioMessage message = (RadioMessage) readAndWritten(row, SystemVersion.V2_1);

      assertThat(message.problems()).noneMatch(problem -> problem.kind().isComposition());
      types.add(message.number());
    }
    assertThat(rows).hasSize(333);
    assertThat(types).hasSize(37);
  }

  @Test
  void amsterdamToUtrechtIsReadAndWrittenBitForBitAndIsConsistent() throws IOException {
    List<JsonNode> rows = Vectors.read("amsterdam-utrecht/track.jsonl");
    for (JsonNode row : rows) {
      assertThat(readAndWritten(row, SystemVersion.V1_0).problems())
          .as("%s", row.get("id"))
          .isEmpty();
    }
    assertThat(rows).hasSize(246);
  }

  @Test
  void amsterdamToUtrechtLosesNoPacketInTranslationToVersion2() throws IOException {
    var context = new FromVersion1.Context(SystemVersion.V1_0, 426, Optional.empty());
    for (JsonNode row : Vectors.read("amsterdam-utrecht/track.jsonl")) {
      List<Packet> old = readAndWritten(row, SystemVersion.V1_0).packets();

      assertThat(FromVersion1.packets(old, context))
          .allMatch(packet -> packet.version().x() == 2 && packet.problems().isEmpty())
          .extracting(Packet::number)
          .containsExactlyElementsOf(old.stream().map(Packet::number).toList());
    }
  }

  @Test
  void czechTelegramsOfVersion1Point1AreReadFromTheirShapedForm() throws IOException {
    List<JsonNode> rows = Vectors.read("eurobalise/nidc513-decoded.jsonl");
    for (JsonNode row : rows) {
      Telegram telegram = BaliseLog.read(row.get("shaped").asText()).orElseThrow();

      assertThat(Vectors.fields(telegram).toString().replace("Q_NVSRBKTRG", "Q_NVSBTSMPERM"))
          .isEqualTo(Vectors.fields(row).toString());
      assertThat(telegram.userBits().toHex()).isEqualTo(row.get("hex").asText());
      assertThat(Vectors.withoutLengths(Vectors.fields(row)).toTelegramOrLoop())
          .isEqualTo(telegram);
      assertThat(telegram.problems()).isEmpty();
    }
    assertThat(rows).hasSize(2);
  }

  private static Message readAndWritten(JsonNode row, SystemVersion version) {
    Bits bits = Bits.ofHex(row.get("hex").asText());
    FieldList list = Vectors.withoutLengths(Vectors.fields(row));
    Message read =
        list.isRadio()
            ? RadioMessage.decode(bits, version).orElseThrow()
            : BaliseLog.read(row.get("hex").asText()).orElseThrow();
    Message written = list.isRadio() ? list.toRadio(version) : list.toTelegramOrLoop();

    assertThat(Vectors.fields(read)).as("%s", row.get("id")).isEqualTo(Vectors.fields(row));
    assertThat(read.bits().toHex()).isEqualTo(bits.toHex());
    assertThat(written.bits().toHex()).isEqualTo(bits.toHex());
    return read;
  }
}
