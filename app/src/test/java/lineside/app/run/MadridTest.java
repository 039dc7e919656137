package lineside.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import lineside.app.Cli;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real cab video in which a train passes a red signal, with a camera that pans by 9 degrees. */
class MadridTest {
  private static final String STOP = "01FFFFFFFFFF";
  @TempDir Path dir;

  @Test
  void ownRedIsReadEarlyAndItsTripOrderTripsTheTrain() {
    Outputs out = run("site.geojson");

    List<JsonNode> read =
        out.events("aspect").stream()
            .filter(it -> !it.get("vector").asText().equals("000000000000"))
            .toList();
    assertThat(read).allMatch(it -> it.get("vector").asText().equals(STOP));
    assertThat(read.get(0).get("distance_m").asDouble()).isGreaterThanOrEqualTo(50);
    assertThat(read).anyMatch(it -> it.get("safe").asBoolean());
    assertThat(out.lines("message", "signal", "vector", "infill"))
        .containsExactly("S1 " + STOP + " true", "S1 " + STOP + " false");
    assertThat(out.lines("signal_passed", "signal", "vector")).containsExactly("S1 " + STOP);
    assertThat(out.lines("mode", "mode", "reason")).contains("TR trip_order");
    assertThat(out.summary().get("frames").asInt()).isEqualTo(150);
  }

  @Test
  void neighboursRedIsNotTakenAndTheUnreadSignalTripsTheTrain() {
    Outputs out = run("site-neighbour.geojson");

    assertThat(out.events("aspect")).isEmpty();
    assertThat(out.events("message")).isEmpty();
    assertThat(out.lines("signal_passed", "signal", "vector")).containsExactly("S1 null");
    assertThat(out.lines("mode", "mode", "reason"))
        .containsAnyOf("TR end_of_authority", "TR linking");
  }

  private Outputs run(String site) {
    Path ride = SharedData.path("data/rides/madrid");
    Path map = dir.resolve("madrid.map");
    Cli imported =
        Cli.run(
            "map",
            "import",
            ride.resolve(site),
            "--frame-types",
            ride.resolve("frame-types.yaml"),
            "-o",
            map);
    assertThat(imported.status()).as(imported.err()).isZero();
    Cli run =
        Cli.run(
            "run",
            "--video",
            ride.resolve("cab.mp4"),
            "--positions",
            ride.resolve("positions.csv"),
            "--map",
            map,
            "--camera",
            ride.resolve("camera.yaml"),
            "--out",
            dir);
    assertThat(run.status()).as(run.err()).isZero();
    return new Outputs(dir);
  }
}
