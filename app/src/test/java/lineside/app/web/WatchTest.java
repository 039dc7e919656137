package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.testkit.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {

  @TempDir Path folder;

  @Test
  void aRunThatIsOnlyWatchedHasTheEventsOfOneThatIsNot() throws IOException {
    try (var run = new Watched(folder, "--paused", "--time-factor", "16")) {
      assertThat(run.caller.state().path("time_s").asDouble()).isZero();
      Programs.await("a refusal", () -> run.caller.send("override", "").body().contains("paused"));
      run.set("'paused':false");

      assertThat(run.result().out()).contains("Every expectation was met.");
      assertThat(run.result().err()).contains("Watch at " + run.caller.origin());
      Cli.run("simulate", folder.resolve("line.yaml"), "--out", folder.resolve("plain"));
      assertThat(run.out.resolve("events.jsonl"))
          .hasSameTextualContentAs(folder.resolve("plain/events.jsonl"));
    }
  }

  @Test
  void aRunThatIsCutShortIsReportedButNotJudged() throws IOException {
    try (var run = new Watched(folder, "--paused")) {
      run.set("'ended':true");
      assertThat(run.result().status()).isZero();
      assertThat(run.result().out())
          .contains("ended by hand")
          .doesNotContain("expectation was met");
      assertThat(run.out.resolve("report.html")).content().contains("not checked");
    }
  }

  @Test
  void aMissionStartedByHandInLevel2GetsItsAuthorityFromTheRbc() {
    try (var run =
        new Watched(
            Path.of("../scenarios/level-2-to-yard.yaml"),
            folder,
            "--drive",
            "--time-factor",
            "8")) {
      run.await(
          "the start of mission",
          state -> state.at("/screen/mission_step").asText().equals("DRIVER_ID"));
      run.send("driver_id", "'id':'1'");
      run.send("level", "'level':'L2'");
      run.send("short_number", "");
      run.await("the session", state -> state.at("/screen/has_rbc").asBoolean());
      String train = run.caller.state().at("/screen/train").toString();
      run.send("train_data", train.substring(1, train.length() - 1));
      run.send("running_number", "'number':'1'");
      double enteredS = run.caller.state().path("time_s").asDouble();
      run.await("the RBC's answer", state -> state.path("time_s").asDouble() > enteredS + 2);
      run.send("start", "");
      run.await("the request", state -> state.at("/questions/acknowledgement").asInt() > 0);
      run.send(
          "acknowledge",
          "'request':'STAFF_RESPONSIBLE','question':"
              + run.caller.state().at("/questions/acknowledgement"));
      run.set("'lever':0.4");
      run.await("the authority", state -> state.at("/screen/mode").asText().equals("FS"));
      assertThat(run.caller.state().at("/screen/level").asText()).isEqualTo("L2");
    }
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingRuns() throws IOException {
    Path scenario = Files.writeString(folder.resolve("line.yaml"), Watched.LINE);
    Map.of(
            List.of("--watch", "--listen", "0.0.0.0:4700"), "key",
            List.of("--watch", "--time-factor", "0"), "--time-factor",
            List.of("--drive"), "--watch")
        .forEach(
            (options, named) -> {
              Cli run =
                  Cli.run(
                      Stream.concat(
                              Stream.of("simulate", scenario, "--out", folder.resolve("out")),
                              options.stream())
                          .toArray());
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).contains(named);
            });
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theShippedRideCanBeRead() {
    assertThat(ScenarioFile.read(Path.of("../scenarios/watch/cab-ride.yaml")).camera()).isPresent();
  }
}
