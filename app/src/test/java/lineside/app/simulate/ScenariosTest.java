package lineside.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.app.run.Outputs;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.maps.file.MapFile;
import lineside.testkit.Subset026;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenariosTest {
  @TempDir Path out;

  static List<String> shipped() throws IOException {
    try (Stream<Path> files = Files.list(Stories.FOLDER)) {
      return files
          .map(it -> it.getFileName().toString())
          .filter(it -> it.endsWith(".yaml"))
          .sorted()
          .toList();
    }
  }

  private Cli simulate(Path scenario) {
    return Cli.run("simulate", scenario, "--out", out);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void everyShippedScenarioMeetsItsExpectations(String name) {
    Cli run = simulate(Stories.FOLDER.resolve(name));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  @Tauro("9.2.4.3.5.1")
  @Subset026("3.16.2.3.1")
  void aMissedSignalTripsByLinkingFarInsideTheAuthority() {
    simulate(Stories.FOLDER.resolve("missed-vip.yaml"));
    var outputs = new Outputs(out);
    assertThat(outputs.events("authority").get(0).get("distance_m").asDouble())
        .as("from S1, and S2 is 800 m on")
        .isGreaterThan(1500);
    assertThat(outputs.events("assumption")).isEmpty();
    assertThat(outputs.lines("linking_error", "reason", "reaction"))
        .containsExactly("not_found trip");
    assertThat(outputs.lines("mode", "mode", "reason")).containsExactly("SR", "FS", "TR linking");
  }

  @Test
  @Tauro("11.5.1.1.2")
  void balisesLinkToAVipWhoseLossIsNoticed() throws IOException {
    simulate(
        Stories.variant(
            out, "physical-virtual-physical", "end:", "events: [{fault: messages_lost}]\nend:"));
    assertThat(new Outputs(out).lines("mode", "mode", "reason"))
        .containsExactly("SR", "FS", "TR linking");
  }

  @Test
  void aShuntingAspectThatHasExpiredStillTripsAsAStop() throws IOException {
    Path scenario =
        Files.writeString(
            out.resolve("shunting.yaml"),
            """
            version: 1
            line:
              tracks: [{id: main, length_m: 1000}]
              signals: [{id: S1, at_m: 300, type: de-ks-main}]
            train: {at_m: 100}
            driver: {style: ignores_signals, speed_kmh: 15}
            events:
              - {signal: S1, shows: Hp0+Sh1}
              - {at_m: 150, fault: per_dead}
              - {at_m: 160, signal: S1, shows: Hp0}
            expect:
              events:
                - {type: signal_passed, aspect: stop}
                - {type: mode, mode: TR, reason: trip_order}
              hazards: [passed_at_danger]
            """);
    Cli run = simulate(scenario);
    assertThat(run.status()).as(run.out()).isZero();
  }

  @Test
  void theReportSaysWhatEachSignalShowed() {
    simulate(Stories.FOLDER.resolve("dark-signal.yaml"));
    var outputs = new Outputs(out);
    assertThat(outputs.text("report.html")).contains("It showed: caution", "It showed: nothing");
    assertThat(outputs.summary().get("signals").findValuesAsText("shown"))
        .containsExactly("07FFFFFFFFFF", "FFFFFFFFFFFF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          red-clears | shows: automatic | shows: stop | expected event 3
          red-clears | {type: brake} | {type: mode, mode: FS} | must never come
          dark-signal | from_m: 1040 | from_m: 1099 | outside the expected stretch
          dark-signal | ends: {from_m: 1040, to_m: 1100} | read: S2 | S2 was not read rightly
          diverging-speed | at_most_kmh: 40 | at_most_kmh: 30 | where 30 were expected
          driver-ignores-red | [passed_at_danger] | [] | passed_at_danger at S2
          driver-ignores-red | [passed_at_danger] | [passed_at_danger, overrun] | overrun did not occur
          """)
  void anExpectationThatFailsGivesStatusOne(
      String name, String passage, String replacement, String message) throws IOException {
    Cli run = simulate(Stories.variant(out, name, passage, replacement));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("FAILED", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version: 1 | version: 2 | reads version 1
          shows: stop | shows: purple | [stop, caution, clear]
          signal: S2, shows: stop | signal: S9, shows: stop | no light signal S9
          at_m: 2700 | at_m: 9000 | at_m
          driver: | drivr: | drivr
          at_m: 300 | at_m: 300, type: semaphore | de-ks-combined
          at_m: 300 | at_m: 300, track: siding | no track siding
          id: S3 | id: S2 | rename one
          driver: | route: [S4, S1]\\ndriver: | route
          driver: | train: {type: steam.yaml}\\ndriver: | steam.yaml
          """)
  void aFaultyFileIsRefusedWithItsPlace(String passage, String replacement, String message)
      throws IOException {
    Cli run =
        simulate(Stories.variant(out, "red-clears", passage, replacement.replace("\\n", "\n")));
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.err()).contains("variant.yaml", message);
  }

  @Test
  void aUsersMapCanStandInForADrawnLine() throws IOException {
    MapFile.write(
        ScenarioFile.read(Stories.FOLDER.resolve("rerouting.yaml")).line().map(),
        out.resolve("line.map"));
    Path scenario =
        Files.writeString(
            out.resolve("own.yaml"),
            """
            version: 1
            map: line.map
            route: [S1, B4]
            train: {type: freight}
            end: {at_m: 2050}
            expect: {read: [S1, S2, B3], never: [{type: brake}]}
            """);
    Cli run = simulate(scenario);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }
}
