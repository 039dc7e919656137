package lineside.app.etcs;

import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.T_TRAIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.app.Cli;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.LoopMessage;
import lineside.etcs.language.Message;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.language.VirtualLinking;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

class DecodeEncodeTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String RESTRICTION = "A1007F802003D05023C0801E0011867F80";

  @Test
  void aTelegramIsExplainedWithMeaningsAndUnits() {
    Cli cli = Cli.run("etcs", "decode", RESTRICTION);

    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .contains("balise 1 of 1 in group 1/7", "Packet 65: temporary speed restriction")
        .containsPattern("D_TSR +120 .*1200 m")
        .containsPattern("V_TSR +12 .*60 km/h");
  }

  @Test
  void jsonAnswersEachLineAndLeavesTheStatusAtZero() throws IOException {
    Cli cli =
        Cli.runWithInput(
            "\uFEFF" + RESTRICTION + "\r\nA100\r\n\r\n\"xyz\r\n" + spare() + "\n\n",
            "etcs",
            "decode",
            "--kind",
            "telegram",
            "--json");

    List<JsonNode> lines = parsed(cli.out());
    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .startsWith("{\"fields\": [[\"Q_UPDOWN\", 1], [\"M_VERSION\", 33]")
        .contains("[\"NID_PACKET\", 255]]");
    assertThat(lines)
        .extracting(line -> line.has("error"))
        .containsExactly(false, true, true, true, false);
    assertThat(lines.get(0).has("problems")).isFalse();
    assertThat(lines.get(4).get("problems").get(0).asText()).contains("Q_DIR", "spare");
  }

  @Test
  void withoutJsonTheStatusTellsProblemsFromUnreadableInput() {
    Cli cut = Cli.runWithInput(RESTRICTION + "\nA100\n", "etcs", "decode");

    assertThat(Cli.run("etcs", "decode", spare()).status()).isEqualTo(1);
    assertThat(cut.status()).isEqualTo(2);
    assertThat(cut.err()).contains("line 2", "cut off");
    assertThat(Cli.run("etcs", "decode").status()).isEqualTo(2);
    assertThat(Cli.run("etcs", "decode", "--system-version", "9", RESTRICTION).err())
        .contains("--system-version");
  }

  @Test
  void linesRedirectedAsUtf16AreRead() throws IOException {
    HexLines lines =
        new HexLines(new ByteArrayInputStream("A1\r\nB2\r\n".getBytes(StandardCharsets.UTF_16)));

    assertThat(List.of(lines.next(), lines.next(), lines.next()))
        .containsExactly(Optional.of("A1"), Optional.of("B2"), Optional.empty());
  }

  @Test
  void anEditedTelegramIsShapedAndReadAgain() throws IOException {
    String edited =
        Cli.run("etcs", "decode", "--json", RESTRICTION)
            .out()
            .replace("[\"V_TSR\", 12]", "[\"V_TSR\", 8]");

    String shaped = Cli.runWithInput(edited, "etcs", "encode", "--kind", "shaped").out().strip();
    JsonNode inverted =
        JSON.readTree(
            Cli.run(
                    "etcs",
                    "decode",
                    "--kind",
                    "shaped",
                    "--json",
                    Bits.ofHex(shaped).inverted().toHex())
                .out());

    assertThat(shaped).hasSize(86);
    assertThat(Cli.run("etcs", "decode", shaped).out()).contains("341 bits", "40 km/h");
    assertThat(Cli.run("etcs", "decode", "--kind", "telegram", shaped).err())
        .contains("--kind shaped");
    assertThat(inverted.get("inverted").asBoolean()).isTrue();
    assertThat(inverted.get("problems").get(0).asText()).contains("inversion bit set");
    assertThat(inverted.get("user").asText())
        .isEqualTo(Cli.runWithInput(edited, "etcs", "encode", "--length", "short").out().strip());
  }

  @Test
  void outsideDataLoopsAndUnsupportedVersionsSurviveTheRoundTrip() {
    Packet marker = VirtualLinking.packet(Direction.NOMINAL, List.of(new GroupId(1, 8)));
    for (Message message :
        List.of(
            Telegram.builder(new GroupId(1, 7)).add(marker).build(),
            Telegram.builder(new GroupId(1, 7))
                .version(new SystemVersion(3, 0))
                .add(marker)
                .build(),
            LoopMessage.of(SystemVersion.V2_0, 1, 2, List.of(marker)))) {
      String hex = message.bits().toHex();

      assertThat(
              Cli.runWithInput(Cli.run("etcs", "decode", "--json", hex).out(), "etcs", "encode")
                  .out()
                  .strip())
          .isEqualTo(hex);
    }
  }

  @Test
  void aVersion1RadioMessageIsRecognisedUnlessAnotherVersionIsDemanded() {
    Values stop =
        new Values()
            .set(T_TRAIN, 1)
            .set(NID_LRBG, 7)
            .set(NID_EM, 1)
            .set(Q_DIR, 1)
            .metres(D_EMERGENCYSTOP, 900);
    String hex = RadioMessage.of(15, SystemVersion.V1_0, stop, List.of()).bits().toHex();

    assertThat(Cli.run("etcs", "decode", "--kind", "radio", hex).out())
        .contains("version 1.1", "900 m");
    assertThat(
            Cli.run("etcs", "decode", "--kind", "radio", "--system-version", "2.1", hex).status())
        .isEqualTo(2);
  }

  @Test
  void messagesMayComeAsOneJsonArray() {
    String one = Cli.run("etcs", "decode", "--json", RESTRICTION).out();

    assertThat(Cli.runWithInput("[" + one + "," + one + "]", "etcs", "encode").out().lines())
        .containsExactly(RESTRICTION, RESTRICTION);
  }

  @Test
  void aFaultInTheFieldsIsNamedWithItsLineAndNothingIsPrinted() {
    String good = Cli.run("etcs", "decode", "--json", RESTRICTION).out();
    Map<String, String> faults =
        Map.of(
            good.replace("\"V_TSR\", 12", "\"V_TSR\", 160"),
            "V_TSR holds 0 to 127, not 160",
            good.replace("\"V_TSR\", 12", "\"V_TSR\", 1.5"),
            "V_TSR needs its raw value",
            good.replace("V_TSR", "V_TRS"),
            "no variable of this name: V_TRS",
            good.replace("[\"Q_FRONT\", 0], ", ""),
            "Q_FRONT is missing before V_TSR",
            good.substring(0, 50),
            "not valid JSON",
            "null",
            "expected {",
            "{\"error\": \"cut off\"}",
            "expected {");

    faults.forEach(
        (input, message) -> {
          Cli cli = Cli.runWithInput(good + input, "etcs", "encode");

          assertThat(cli.err()).contains("line 2", message);
          assertThat(cli.status()).isEqualTo(2);
          assertThat(cli.out()).isEmpty();
        });
  }

  @Test
  void referenceMessagesGoThroughBothCommandsBitForBit() throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String file : List.of("codec/messages.jsonl", "amsterdam-utrecht/track.jsonl")) {
      rows.addAll(parsed(Files.readString(SharedData.path("data/etcs/" + file))));
    }
    for (String kind : List.of("radio", "telegram")) {
      List<JsonNode> chosen =
          rows.stream()
              .filter(row -> row.get("kind").asText().equals("radio") == kind.equals("radio"))
              .toList();
      List<String> hex = chosen.stream().map(row -> row.get("hex").asText()).toList();

      String json =
          Cli.runWithInput(String.join("\n", hex), "etcs", "decode", "--kind", kind, "--json")
              .out();

      assertThat(parsed(json).stream().map(line -> values(List.of(line.get("fields")))))
          .containsExactlyElementsOf(chosen.stream().map(DecodeEncodeTest::values).toList());
      assertThat(Cli.runWithInput(json, "etcs", "encode", "--kind", kind).out().lines())
          .containsExactlyElementsOf(hex);
    }
  }

  private static List<String> values(JsonNode row) {
    List<JsonNode> parts = new ArrayList<>(List.of(row.get("header")));
    row.get("packets").forEach(parts::add);
    return values(parts);
  }

  private static List<String> values(List<JsonNode> parts) {
    List<String> values = new ArrayList<>();
    parts.forEach(part -> part.forEach(field -> values.add(field.get(1).asText())));
    return values;
  }

  private static String spare() {
    Packet packet = Packet.toTrain(137, new Values().set(Q_DIR, 3).set(Q_SRSTOP, 0));
    return Telegram.builder(new GroupId(1, 7)).add(packet).build().bits().toHex();
  }

  private static List<JsonNode> parsed(String lines) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
  }
}
