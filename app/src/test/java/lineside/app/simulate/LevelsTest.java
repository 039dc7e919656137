package lineside.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lineside.app.Cli;
import lineside.etcs.language.Bits;
import lineside.etcs.obu.juridical.JuridicalMessage;
import lineside.etcs.obu.juridical.JuridicalType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios with an {@code etcs} section, beyond those that are shipped. */
class LevelsTest {
  private static final String LINE =
      """
      version: 1
      cycle_s: 0.2
      line:
        tracks: [{id: main, length_m: 3600}]
        balise_groups: [{id: B1, at_m: 100}, {id: B2, at_m: 700}, {id: B3, at_m: 1500}]
        signals: [{id: S1, at_m: 300}, {id: S2, at_m: 1100}, {id: S3, at_m: 1900}]
      """;

  @TempDir Path out;

  private Path story(String rest) throws IOException {
    return Files.writeString(out.resolve("story.yaml"), LINE + rest);
  }

  private void assertHolds(String rest) throws IOException {
    Cli run = Cli.run("simulate", story(rest), "--out", out);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void anRbcHoldsADriverWhoIgnoresARedSignal() throws IOException {
    assertHolds(
        """
        etcs: {levels: [{level: 2}]}
        driver: {style: ignores_signals}
        events: [{at_m: 400, signal: S2, shows: stop}]
        end: {at_s: 200}
        expect:
          events: [{type: mode, mode: FS, level: 2}, {type: brake}]
          tolerated: [passed_at_danger]
          ends: {from_m: 700, to_m: 1130}
        """);
  }

  @Test
  void anRbcKeepsATrainBehindAnother() throws IOException {
    assertHolds(
        """
        etcs: {levels: [{level: 3}]}
        driver: {style: display_only}
        other_trains: [{at_m: 2600}]
        events: [{signal: S3, shows: caution}]
        expect: {never: [{type: brake}], ends: {from_m: 2400, to_m: 2500}}
        """);
  }

  @Test
  void aVirtualAreaLeadsIntoLevel2() throws IOException {
    assertHolds(
        """
        etcs: {levels: [{level: 1}, {level: 2, from: B3, announced_at: S1}]}
        end: {at_m: 2200}
        expect:
          events: [{type: mode, mode: FS, level: 2, from_m: 1480, to_m: 1520}]
          never: [{type: brake}]
          ends: {from_m: 2200}
        """);
  }

  @Test
  void level2LeadsStraightIntoAVirtualArea() throws IOException {
    assertHolds(
        """
        etcs: {levels: [{level: 2}, {level: 1, from: S2}]}
        end: {at_m: 2200}
        expect:
          events:
            - {type: mode, mode: FS, level: 1, from_m: 1080, to_m: 1130}
            - {type: group, virtual: true, from_m: 1880}
          never: [{type: brake}]
          ends: {from_m: 2200}
        """);
  }

  @Test
  void theDriverAcknowledgesEachLevelAndSlowsForANationalSystem() throws IOException {
    assertHolds(
        """
        etcs:
          levels: [{level: 0}, {level: 1, from: S1}, {level: ntc-6, from: B3, speed_kmh: 40}]
        end: {at_m: 1800}
        expect:
          events: [{type: mode, mode: UN}, {type: mode, mode: FS}, {type: mode, mode: SN}]
          never: [{type: brake}]
          speeds: [{from_m: 1500, at_most_kmh: 40}]
          ends: {from_m: 1800}
        """);
  }

  @Test
  void aNationalSystemsBrakeIsRecordedWithItsTime() throws IOException {
    Path scenario =
        story(
            """
            etcs: {levels: [{level: ntc-6, speed_kmh: 30}]}
            driver: {style: ignores_signals}
            end: {at_s: 35}
            """);
    Path file = out.resolve("ride.jru");
    Cli run =
        Cli.run(
            "simulate",
            scenario,
            "--out",
            out,
            "--juridical",
            file,
            "--start-time",
            "2025-06-01T08:30:00+02:00");
    assertThat(run.status()).as(run.out() + run.err()).isZero();

    List<JuridicalMessage> messages =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> JuridicalMessage.decode(Bits.ofHex(line)).orElseThrow())
            .toList();
    assertThat(messages).allMatch(it -> it.raw("HOUR") == 6 && it.raw("MINUTES") == 30);
    assertThat(messages)
        .filteredOn(it -> it.type() == JuridicalType.STM_INFORMATION)
        .map(it -> List.of(it.raw("NID_STMX"), it.raw("STM_SYSTEM_STATUS_MESSAGE")))
        .startsWith(List.of(6L, 1L), List.of(6L, 0L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          etcs: {levels: [{level: 4}]} | expected a level
          etcs: {levels: [{level: 2, from: B1}]} | has no border
          etcs: {levels: [{level: 2}, {level: 1, from: B2}]} | must begin at a main signal
          etcs: {levels: [{level: 2}, {level: 3, from: B2}]} | of the same level
          etcs: {levels: [{level: 1}, {level: 0, from: B9}]} | B9 faces the route
          etcs: {levels: [{level: 1}, {level: 2, from: B1}]} | a balise group in rear
          etcs: {levels: [{level: 1}, {level: 0, from: B2, announced_at: B3}]} | before the border
          etcs: {levels: [{level: 1}, {level: 0, from: B3}, {level: 1, from: S1}]} | as they are met
          etcs: {radio_infill: B2} | for a main signal
          etcs: {radio_infill: S1} | a main signal in rear
          etcs: {yard: {from_m: 200}} | shunting: selected
          etcs: {levels: [{level: 2}]}\\ntrain: {speed_kmh: 40} | starts at rest
          etcs: {yard: {from_m: 3000}}\\nevents: [{route: [S1, S2]}] | one route
          events: [{rbc: revoke}] | there is no RBC
          """)
  void aLayoutThatCannotWorkIsRefused(String rest, String message) throws IOException {
    Cli run = Cli.run("simulate", story(rest.replace("\\n", "\n")), "--out", out);
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(2);
    assertThat(run.err()).contains("story.yaml", message);
  }
}
