package lineside.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.app.Cli;
import lineside.datasets.Dataset;
import lineside.files.Node;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A recorded ride in a batch, under a confidence profile, and as a source of labels. */
class RideEvaluationTest {
  @TempDir static Path files;
  private static ShortRide ride;

  @TempDir Path out;

  @BeforeAll
  static void film() throws IOException {
    ride = ShortRide.write(files);
    Files.writeString(
        files.resolve("truth.csv"),
        "signal;vector\n" + ShortRide.SIGNAL + ";04FFFFFFFFFF\nB;01FFFFFFFFFF\n");
    Files.writeString(
        files.resolve("rides.csv"),
        "name,video,positions,map,camera,truth,weather\nsouth,cab.mp4,positions,map,camera,truth.csv,sun\nlost,no.mp4,positions,map,camera,truth.csv,\n");
  }

  @Test
  void aRideIsScoredThroughTheWholeChain() {
    Cli cli = Cli.run("eval", files, "--out", out);
    assertThat(cli.out())
        .contains(
            "Whole chain: 1 of 2 right (50.0 %), 0 wrong-side, 0 safe-side, 1 unread",
            "0 of the 1 approaches");
    assertThat(cli.err()).contains("no.mp4");
    assertThat(Node.json(out.resolve("metrics.json")).get("guided").get("by").get("weather").keys())
        .containsExactly("sun");
    assertThat(out.resolve("rides/south/report.html")).exists();
  }

  @Test
  void aProfileThatNoLampMeetsWithholdsTheClear() throws IOException {
    Path profile = Files.writeString(out.resolve("strict.yaml"), "version: 1\nproceed_score: 1\n");
    assertThat(
            Cli.run("batch", files.resolve("rides.csv"), "--out", out, "--confidence", profile)
                .status())
        .isEqualTo(1);
    assertThat(Files.readAllLines(out.resolve("batch.csv")))
        .anyMatch(it -> it.startsWith("south,2,0,"))
        .anyMatch(it -> it.contains("no.mp4"));
    assertThat(Files.readString(out.resolve("rides/south/events.jsonl"))).contains("low_score");
  }

  @Test
  void exportedCropsAreADatasetAndAreNeverOverwritten() {
    Path crops = out.resolve("crops");
    assertThat(ride.run(out, "--export-crops", crops).status()).isZero();
    Dataset exported = Dataset.read(crops);
    assertThat(exported.problems()).isEmpty();
    assertThat(exported.pictures())
        .allMatch(it -> Files.exists(it.file()) && it.video().equals("cab.mp4"));
    assertThat(
            exported.pictures().stream()
                .flatMap(it -> it.labels().stream())
                .filter(it -> it.category().equals("lamp_green")))
        .hasSizeGreaterThan(3);
    assertThat(ride.run(out, "--export-crops", crops).err()).contains("may hold corrections");
  }
}
