package lineside.etcs.language.eurobalise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Vectors;
import org.junit.jupiter.api.Test;

class ReferenceShapingsTest {
  @Test
  void everyPairIsDeshapedAndItsUserBitsCanBeShapedAgain() throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String source : List.of("sedlogram", "fokkeb", "amsterdam-utrecht")) {
      rows.addAll(Vectors.read("eurobalise/pairs-" + source + ".jsonl"));
    }
    for (JsonNode row : rows) {
      TelegramFormat format =
          row.get("n").asInt() == 341 ? TelegramFormat.SHORT : TelegramFormat.LONG;
      Bits user = Vectors.bits(row, "user", format.userBits());

      assertThat(Receiver.receive(Bits.ofHex(row.get("shaped").asText())).orElseThrow())
          .isEqualTo(
              new Reception(user, format, false, 0, row.get("sb").asInt(), row.get("esb").asInt()));
      // One reference has 7 valid words in a row out of step, where 4.3.2.5.3 allows 6. That rule
      // binds only the encoder, so the telegram is received all the same.
      assertThat(Conditions.allHold(Vectors.bits(row, "shaped", format.length()), format))
          .as("%s", row.get("id"))
          .isEqualTo(!row.get("id").asText().equals("fokkeb/1"));
      assertThat(Receiver.receive(Shaper.shape(user, format).bits()).orElseThrow().userBits())
          .isEqualTo(user);
    }
    assertThat(rows.size()).isEqualTo(408);
  }

  @Test
  void theAllOnesTelegramHasExactlyThe474KnownShapings() throws IOException {
    List<Shaping> known =
        Vectors.read("eurobalise/all-ones-474.jsonl").stream()
            .map(
                row ->
                    new Shaping(
                        Vectors.bits(row, "shaped", 1023),
                        row.get("sb").asInt(),
                        row.get("esb").asInt()))
            .toList();
    Bits ones = Bits.EMPTY.filled(830, true);

    assertThat(Shaper.all(ones, TelegramFormat.LONG))
        .hasSize(474)
        .containsExactlyInAnyOrderElementsOf(known);
    assertThat(known)
        .allMatch(
            shaping -> Receiver.receive(shaping.bits()).orElseThrow().userBits().equals(ones));
  }
}
