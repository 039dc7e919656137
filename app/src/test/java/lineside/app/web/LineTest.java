package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.app.journal.Chain;
import lineside.app.journal.Drive;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.pipeline.Cycle;
import lineside.app.run.ShortRide;
import lineside.app.simulate.Simulation;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.app.train.Train;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Fix;
import lineside.maps.Route;
import lineside.models.Models;
import lineside.per.internal.reading.Networks;
import lineside.scv.ScvSettings;
import lineside.signalling.geo.GeoPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineTest {

  @TempDir Path folder;

  private final Board board = new Board(() -> 0);

  private Scenario scenario(String text) throws IOException {
    return ScenarioFile.read(Files.writeString(folder.resolve("line.yaml"), text));
  }

  private JsonNode shown(Cycle cycle, Optional<Route> route) {
    board.publish(cycle.timeS(), Optional.of(cycle), Optional.empty(), route, cycle.events());
    ObjectNode json = Json.object();
    LineJson.write(json, board.latest(), cycle);
    return json;
  }

  /** What the signal panel shows in the course of a run, without repeats. */
  private List<String> readings(String text) throws IOException {
    List<String> readings = new ArrayList<>();
    try (var networks = new Networks(Models.shipped());
        var run =
            new Simulation(
                scenario(text),
                new Simulation.Equipment(networks, Set.of(), ScvSettings.DEFAULT),
                Simulation.Viewer.NONE)) {
      while (!run.isOver()) {
        JsonNode target = shown(run.step(), Optional.of(run.journey())).path("target");
        String reading =
            target.path("id").asText()
                + " "
                + (target.path("safe").asBoolean() ? target.path("tone").asText() : "-");
        if (readings.isEmpty() || !readings.get(readings.size() - 1).equals(reading)) {
          readings.add(reading);
        }
      }
    }
    return readings;
  }

  @Test
  void aProceedIsNotCarriedOverToTheNextSignal() throws IOException {
    assertThat(readings(Watched.LINE.replace("end: {at_m: 150}", "end: {at_m: 550}")))
        .containsSubsequence("S1 caution", "S2 -", "S2 stop")
        .doesNotContain("S2 caution");
  }

  @Test
  void aProceedGoesWhenPerceptionDies() throws IOException {
    String line =
        Watched.LINE
            .replace("shows: stop}", "shows: stop}, {at_s: 3, fault: per_dead}")
            .replace("end: {at_m: 150}", "end: {at_s: 11}");
    assertThat(readings(line)).endsWith("S1 caution", "S1 -");
  }

  @Test
  void aProceedIsShownForAsLongAsTheConverterHoldsIt() throws IOException {
    Drive drive = Drive.of(ShortRide.withoutPictures(folder));
    drive.listen((entries, cycle) -> shown(cycle, Optional.empty()));
    assertThat(target(drive.until(3)).path("held").asBoolean(true)).isFalse();

    drive.blind();
    JsonNode target = target(drive.until(4));

    assertThat(target.path("safe").asBoolean()).isTrue();
    assertThat(target.path("held").asBoolean()).isTrue();
    assertThat(target.path("vector").asText()).isEqualTo(Drive.CLEAR.toString());
    assertThat(target.path("doubt").asText()).contains("perception did not answer");
  }

  @Test
  void aProceedThatTheConverterForgotWithTheDeskDoesNotComeBack() throws IOException {
    Drive drive = Drive.of(ShortRide.withoutPictures(folder));
    drive.listen((entries, cycle) -> shown(cycle, Optional.empty()));
    assertThat(target(drive.until(2.5)).path("safe").asBoolean()).isTrue();

    drive.blind();
    drive.give(new Entry.ToOnBoard(new Input.DeskClosed()));
    drive.until(3).give(new Entry.ToOnBoard(new Input.DeskOpened(Cab.A)));
    JsonNode target = target(drive.until(3.5));

    assertThat(target.path("id").asText()).isEqualTo(ShortRide.SIGNAL);
    assertThat(target.path("safe").asBoolean(true)).isFalse();
  }

  private JsonNode target(Drive drive) {
    return shown(drive.step(), Optional.empty()).path("target");
  }

  @Test
  void withNoRouteGivenTheJourneyToTheNextSwitchIsShown() throws IOException {
    Route line = scenario(Watched.LINE).route().route();
    var chain =
        new Chain(
            new Setup(
                line.map(),
                Optional.empty(),
                Train.PASSENGER,
                Cab.A,
                ScvSettings.DEFAULT,
                Optional.empty(),
                List.of()));
    JsonNode last = Json.object();
    for (int s = 0; s <= 10; s++) {
      GeoPoint at = line.pointAt(200 + 10 * s);
      Fix fix = Fix.at(Instant.ofEpochSecond(s), at.latitudeDeg(), at.longitudeDeg());
      last = shown(chain.step(s, List.of(new Entry.Position(s, fix))), chain.journey());
    }
    assertThat(last.at("/route/signals").findValuesAsText("id")).containsExactly("S1", "S2", "S3");
    assertThat(last.at("/route/signals/1/m").asDouble()).isBetween(290.0, 310.0);
  }
}
