package lineside.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.render.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
  @TempDir Path out;

  private static JsonNode figures(Cli run) throws IOException {
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return new ObjectMapper().readTree(run.out());
  }

  private Cli faults(int approaches, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "campaign", "--profile", "faults", "--json", "--out", out, "--approaches", approaches);
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  @Test
  void faultsNeverGiveMoreThanTheSignalAllowed() throws IOException {
    Cli run = faults(150, "--threads", 1);
    JsonNode figures = figures(run);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(figures.get("approaches").asInt()).isEqualTo(150);
    assertThat(figures.get("wrong_side").asInt()).isZero();
    assertThat(figures.get("wrong_side_upper_95").asDouble())
        .isCloseTo(1 - Math.pow(0.05, 1 / 150.0), within(1e-6));
    assertThat(figures.get("availability").asDouble()).as("the faults bite").isBetween(0.6, 0.97);
    assertThat(figures.get("excluded")).isEqualTo(figures.at("/by_situation/dark/approaches"));
    assertThat(figures.get("overrun_after_late_drop").asInt()).isPositive();
  }

  @Test
  void aKilledCampaignResumesOnOtherThreadsToTheSameFigures() throws IOException {
    String whole = faults(16, "--threads", 1).out();
    Path journal = out.resolve("approaches.jsonl");
    List<String> lines = Files.readAllLines(journal);
    Files.writeString(journal, String.join("\n", lines.subList(0, 9)) + "\n{\"number\":8,\"cond");

    assertThat(faults(16, "--threads", 3, "--resume").out()).isEqualTo(whole);
    assertThat(Files.readAllLines(journal))
        .startsWith(lines.subList(0, 9).toArray(String[]::new))
        .hasSameSizeAs(lines);
    assertThat(faults(16, "--seed", 2, "--resume").err()).contains("other settings");
  }

  @Test
  void badUsageIsRefused() {
    assertThat(Cli.run("campaign", "--approaches", 0).status()).isEqualTo(2);
    assertThat(Cli.run("campaign", "--resume").err()).contains("--out");
  }

  @Test
  void approachesCoverEveryFrameTypeOnSeedsThatTrainingDoesNotUse() {
    List<Draft> drafts = IntStream.range(0, 300).mapToObj(it -> Profile.MIXED.draw(1, it)).toList();
    String all = drafts.stream().map(it -> it.tree().toString()).collect(Collectors.joining());

    Catalogue.builtIn()
        .types()
        .forEach(type -> assertThat(all).contains("type=" + type.name() + ","));
    assertThat(drafts.stream().map(Draft::condition).distinct())
        .hasSize(Weather.values().length + 1);
    assertThat(drafts)
        .map(it -> (Long) it.tree().get("seed"))
        .doesNotHaveDuplicates()
        .allMatch(seed -> seed >= 1_000_000);
    drafts.stream()
        .limit(40)
        .forEach(it -> assertThat(it.scenario(new HashMap<>()).camera()).isPresent());
  }

  @Test
  void withoutTheFlashingCheckItFindsWrongSideResults() throws IOException {
    assertThatTheCampaignFails(
        Profile.MIXED,
        "flashing",
        draft ->
            draft.situation().equals("steady")
                && draft.tree().toString().contains("S1, shows=[flashing-yellow"));
  }

  @Test
  void withoutAssociationItFindsWrongSideResults() throws IOException {
    assertThatTheCampaignFails(
        Profile.NO_RAILS,
        "association",
        draft -> draft.situation().equals("dark") && draft.frameType().equals("three-lamp"));
  }

  /**
   * Runs campaigns of one approach of that kind until one fails. Its scenario must replay the
   * failure, and be free of it with the safeguard on.
   */
  private void assertThatTheCampaignFails(Profile profile, String safeguard, Predicate<Draft> kind)
      throws IOException {
    for (int seed :
        IntStream.range(0, 10_000)
            .filter(it -> kind.test(profile.draw(it, 0)))
            .limit(6)
            .toArray()) {
      Cli run =
          Cli.run(
              "campaign",
              "--profile",
              profile,
              "--seed",
              seed,
              "--approaches",
              1,
              "--without",
              safeguard,
              "--json",
              "--out",
              out);
      if (figures(run).get("wrong_side").asInt() > 0) {
        Path scenario = out.resolve("failures/wrong_side-0.yaml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Cli.run("simulate", scenario, "--without", safeguard, "--out", out).out())
            .contains("FAILED: wrong_side");
        assertThat(Cli.run("simulate", scenario, "--out", out).out())
            .contains("Report")
            .doesNotContain("wrong_side");
        return;
      }
    }
    throw new AssertionError("no wrong-side result without " + safeguard);
  }
}
