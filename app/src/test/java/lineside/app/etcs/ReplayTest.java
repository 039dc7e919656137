package lineside.app.etcs;

import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_VBCO;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_VBC;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_STATIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lineside.app.Cli;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.language.eurobalise.Shaper;
import lineside.etcs.language.eurobalise.TelegramFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A train runs at 10 m/s; group 1 at 100 m gives it an authority of 1000 m. */
class ReplayTest {
  @TempDir Path folder;

  private static Packet authority(double lengthM, double mainKmh) {
    return Packet.toTrain(
        12,
        new Values()
            .kmh(V_MAIN, mainKmh)
            .kmh(V_EMA, 0)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, lengthM));
  }

  private static List<Telegram> group(int nidBg, Packet... packets) {
    GroupId id = new GroupId(1, nidBg);
    return List.of(
        Telegram.builder(id).position(0, 2).add(packets).build(),
        Telegram.builder(id).position(1, 2).build());
  }

  private static List<Telegram> entry(Packet... more) {
    List<Packet> packets = new ArrayList<>(List.of(more));
    packets.add(authority(1000, 160));
    packets.add(Packet.toTrain(21, new Values().set(D_GRADIENT, 0).set(Q_GDIR, 1).set(G_A, 0)));
    packets.add(
        Packet.toTrain(27, new Values().set(D_STATIC, 0).kmh(V_STATIC, 160).set(Q_FRONT, 0)));
    return group(1, packets.toArray(Packet[]::new));
  }

  private static String rows(double timeS, List<Telegram> group) {
    return String.format(
        Locale.ROOT,
        "%.1f,%s\n%.1f,%s\n",
        timeS,
        group.get(0).userBits().toHex(),
        timeS + 0.3,
        Shaper.shape(group.get(1).userBits(), TelegramFormat.SHORT).bits().toHex());
  }

  private Cli replayFiles(String odometry, String balises, Object... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("etcs", "replay"));
    args.addAll(List.of("--odometry", Files.writeString(folder.resolve("o.csv"), odometry)));
    args.addAll(List.of("--balises", Files.writeString(folder.resolve("b.csv"), balises)));
    args.addAll(List.of(options));
    return Cli.run(args.toArray());
  }

  private Cli replay(String balises, Object... options) throws IOException {
    return replayFiles(
        "time_s,distance_m,speed_mps\n0,0,10\n70,700,10\n140,1400,10\n",
        "time_s,hex\n" + balises,
        options);
  }

  private static List<JsonNode> events(Cli result, String type) {
    assertThat(result.status()).as(result.err()).isZero();
    List<JsonNode> events = new ArrayList<>();
    for (String line : result.out().lines().toList()) {
      try {
        events.add(new ObjectMapper().readTree(line));
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
    }
    events.removeIf(event -> !event.get("type").asText().equals(type));
    return events;
  }

  private static List<String> texts(List<JsonNode> events, String field) {
    return events.stream().map(event -> event.path(field).asText()).toList();
  }

  private static double firstBrakeS(Cli result) {
    return events(result, "brake").get(0).get("t").asDouble();
  }

  @Test
  void aTrainThatIgnoresItsEndOfAuthorityIsBrakedAndTripped() throws IOException {
    Cli result = replay(rows(10, entry()));

    List<JsonNode> modes = events(result, "mode");
    assertThat(texts(modes, "mode")).containsExactly("SR", "FS", "TR");
    assertThat(texts(modes, "level")).containsOnly("1");
    assertThat(texts(modes, "reason")).containsExactly("", "", "end_of_authority");
    // 0.95 (d - 100 m) exceeds 1000 m, the group's 12 m and the odometer's 5 m at 1170.5 m.
    assertThat(modes.get(2).get("odometer_m").asDouble()).isEqualTo(1171);
    assertThat(texts(events(result, "brake"), "command")).containsExactly("service", "emergency");
    assertThat(texts(events(result, "authority"), "distance_m")).containsExactly("997.0");
  }

  @Test
  void aSignalAtDangerGivesItsTripOrder() throws IOException {
    Cli result = replay(rows(10, entry()) + rows(50, group(2, authority(0, 0))));

    assertThat(events(result, "mode").get(2).toString())
        .isEqualTo(
            "{\"t\":50.3,\"type\":\"mode\",\"mode\":\"TR\",\"level\":\"1\","
                + "\"reason\":\"trip_order\",\"odometer_m\":503.0,\"speed_kmh\":36.0}");
  }

  @Test
  void weakerBrakesInterveneEarlierAndABetterOdometerLater() throws IOException {
    String balises = rows(10, entry());
    double usualS = firstBrakeS(replay(balises));

    assertThat(firstBrakeS(replay(balises, "--brake-percentage", 50))).isLessThan(usualS);
    assertThat(firstBrakeS(replay(balises, "--length", 900))).isLessThan(usualS);
    assertThat(firstBrakeS(replay(balises, "--odometer-error-percent", 1))).isGreaterThan(usualS);
  }

  @Test
  void theDriverAcknowledgesOnSightInTime() throws IOException {
    Values area = new Values().set(D_MAMODE, 0).set(M_MAMODE, 0).kmh(V_MAMODE, 40);
    area.metres(L_MAMODE, 300).set(L_ACKMAMODE, 0).set(Q_MAMODE, 0);

    Cli result = replay(rows(10, entry(Packet.toTrain(80, area))));

    assertThat(texts(events(result, "mode"), "mode")).containsExactly("SR", "OS", "FS", "TR");
    assertThat(firstBrakeS(result)).isGreaterThan(60);
  }

  @Test
  void aDamagedShapedTelegramIsABaliseThatWasNotRead() throws IOException {
    char[] rows = rows(10, entry()).toCharArray();
    rows[rows.length - 20] = rows[rows.length - 20] == '0' ? '1' : '0';

    Cli result = replay(new String(rows));

    assertThat(result.err()).contains("b.csv: line 3 is damaged");
    assertThat(texts(events(result, "mode"), "mode")).containsExactly("SR");
    assertThat(texts(events(result, "brake"), "reason")).containsExactly("balise_message");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20,80,2", "20,80,-2", "20,120,-2"})
  void settingBackIsKnownHoweverTheLogShowsIt(String lastRow) throws IOException {
    String odometry = "time_s,distance_m,speed_mps\n0,100,0\n1,100,0\n" + lastRow + "\n";

    Cli result = replayFiles(odometry, "time_s,hex\n");

    assertThat(texts(events(result, "brake"), "reason")).containsExactly("reverse_movement");
  }

  @Test
  void filesOnDifferentClocksAreRefusedWithBothSpans() throws IOException {
    Cli result = replay(rows(3610, entry()));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("b.csv", "3610.0 to 3610.3 s", "o.csv", "0.0 to 140.0 s");
  }

  @Test
  void aSpreadsheetErrorInPlaceOfTheTimeIsNoComment() throws IOException {
    Cli result = replay("# logged in the cab\n#DIV/0!,9002FF\n");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("b.csv: line 3", "#DIV/0!");
  }

  @Test
  void hexThatASpreadsheetTurnedIntoANumberIsRefusedWithItsLine() throws IOException {
    Cli result = replay("10,9.0007E+51\n");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("b.csv: line 2", "formatted as text");
  }

  @Test
  void aJuridicalRecordingIsReadBackEvenAfterAKillToreItsLastLine() throws IOException {
    Path file = folder.resolve("logs/ride.jru");
    replay(rows(10, entry()), "--juridical", file, "--start-time", "2025-06-01T08:30:00+02:00");
    String whole = Files.readString(file);
    Cli read = Cli.runWithInput(whole, "etcs", "decode");

    assertThat(read.status()).as(read.err()).isZero();
    assertThat(read.out())
        .contains("25-06-01 06:30:10.00Z  SR L1  36 km/h  place unknown  balise_telegram A1")
        .containsPattern(
            "TR L1  36 km/h  10\\d\\d m from \\S+  emergency_brake|emergency_brake M_BRAKE_COMMAND_STATE=1");
    assertThat(Cli.runWithInput(whole, "etcs", "decode", "--json").out().lines())
        .hasSameSizeAs(read.out().lines().toList())
        .allMatch(line -> line.startsWith("{\"message\":"));

    assertThat(
            Cli.runWithInput(whole.replace("recording 1", "recording 2"), "etcs", "decode").err())
        .contains("only version 1");

    Files.writeString(file, whole.substring(0, whole.length() - 9));
    replay(rows(10, entry()), "--juridical", file);
    Cli torn = Cli.runWithInput(Files.readString(file), "etcs", "decode");
    assertThat(torn.err().lines()).singleElement().asString().contains("L_MESSAGE");
    assertThat(torn.out().lines().count()).isEqualTo(2 * read.out().lines().count() - 1);
  }

  @Test
  void anotherFileIsTakenNeitherAsRecordingNorAsMemory() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "keep me");

    assertThat(replay("", "--juridical", notes).err())
        .contains("notes.txt", "no juridical recording");
    assertThat(replay("", "--memory", notes).err())
        .contains("notes.txt", "not an on-board's memory");
    assertThat(notes).hasContent("keep me");
  }

  @Test
  void aCoverOutlastsPowerOffInTheMemoryFile() throws IOException {
    Path memory = folder.resolve("engine.memory");
    Packet cover =
        Packet.toTrain(
            6, new Values().set(Q_VBCO, 1).set(NID_VBCMK, 3).set(NID_C, 1).set(T_VBC, 9));
    String covered = rows(10, group(2, Packet.toTrain(0, new Values().set(NID_VBCMK, 3))));
    replay(rows(10, group(1, cover)), "--memory", memory);

    assertThat(texts(events(replay(covered, "--memory", memory), "message_rejected"), "reason"))
        .contains("covered");
    assertThat(events(replay(covered), "message_rejected")).isEmpty();
  }
}
