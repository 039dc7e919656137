package lineside.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lineside.app.Cli;
import lineside.maps.file.MapFile;
import lineside.per.internal.video.Mp4Writer;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Lamps;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A camera of 25 pictures a second approaches a Dutch signal, whose green can also flash. */
class SamplingTest {
  private static final int PICTURES = 125;
  private static final String FLASHING_GREEN = "C1FFFFFFFFFF";
  private static final String RED = "01FFFFFFFFFF";
  private static ShortRide ride;
  private static Path map;
  @TempDir Path out;

  @BeforeAll
  static void mapTheSignal(@TempDir Path folder) throws IOException {
    ride = ShortRide.write(folder);
    Path site = ride.file("site.geojson");
    Files.writeString(site, Files.readString(site).replace("three-lamp", "nl-main"));
    map = ride.file("dutch.json");
    assertThat(Cli.run("map", "import", site, "-o", map).status()).isZero();
  }

  private Path film(Display display, UnaryOperator<Lamps> lamps) {
    Scene mapped = ShortRide.EARTH.scene(MapFile.read(map), id -> display);
    var frames = mapped.frames().stream().map(it -> it.withLamps(lamps.apply(it.lamps()))).toList();
    Path file = out.resolve("cab.mp4");
    try (var renderer =
            new Renderer(
                Scene.of(mapped.tracks(), frames),
                Optics.centred(640, 360, 900),
                Conditions.DAY,
                2_000_002);
        var video = Mp4Writer.create(file, 640, 360, 25, Optional.of(ShortRide.START));
        var bgr = new Mat()) {
      for (int i = 0; i < PICTURES; i++) {
        Placement camera = ShortRide.LINE.placementAt(300 + 0.8 * i).moved(0, 0, 3);
        renderer.render(new Shot(i / 25.0, camera, 20), bgr);
        video.write(bgr, i / 25.0);
      }
      video.finish();
    }
    return file;
  }

  private Outputs run(Path video, String option) {
    Path folder = out.resolve(option.substring(2));
    assertThat(ride.run(folder, "--video", video, "--map", map, option).status()).isZero();
    return new Outputs(folder);
  }

  @Test
  void aFlashIsReadFromThreePicturesInFiveAndAnnotatingChangesNothing() {
    Path video = film(Display.named("flashing-green"), lamps -> lamps);
    Outputs sampled = run(video, "--timings");

    assertThat(sampled.lines("signal_passed", "vector")).startsWith(FLASHING_GREEN);
    assertThat(sampled.summary().get("frames").asInt()).isEqualTo(PICTURES);
    assertThat(sampled.summary().get("frames_read").asInt()).isBetween(70, 75);
    assertThat(sampled.text("timings.json")).contains("\"alignment\"", "\"cpu_s\"");
    assertThat(run(video, "--annotate").events()).isEqualTo(sampled.events());
  }

  @Test
  void aSignalThatDropsToRedIsReportedAtMostTwoCyclesLater() {
    Path video = film(Display.named("green").then(3.01, Display.named("red")), lamps -> lamps);
    Outputs every = run(video, "--every-picture");

    assertThat(every.summary().get("frames_read").asInt()).isGreaterThan(115);
    assertThat(firstRedS(run(video, "--timings"))).isBetween(3.0, firstRedS(every) + 0.101);
  }

  @Test
  void aSteadyLampThatFlickersNearHalfThePictureRateIsNotTakenForFlashing() {
    // In every other picture alone, 11.3 Hz looks like a flash of 1.2 Hz.
    Path video = film(Display.named("green"), lamps -> lamps.withBeat(1 / 11.3, 0.5 / 11.3));

    assertThat(run(video, "--timings").lines("aspect", "vector", "safe"))
        .isNotEmpty()
        .doesNotContain(FLASHING_GREEN + " true");
  }

  private static double firstRedS(Outputs outputs) {
    return outputs.events("aspect").stream()
        .filter(event -> event.get("vector").asText().equals(RED))
        .findFirst()
        .orElseThrow()
        .get("t")
        .asDouble();
  }
}
