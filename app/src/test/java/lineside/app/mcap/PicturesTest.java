package lineside.app.mcap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import lineside.app.Cli;
import lineside.app.journal.Drive;
import lineside.app.pipeline.LocalPerception;
import lineside.app.run.Outputs;
import lineside.app.run.ShortRide;
import lineside.models.Models;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.per.internal.video.VideoSource;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings of a rendered ride, whose signal PER really reads. */
class PicturesTest {
  private static ShortRide ride;

  @TempDir Path out;

  @BeforeAll
  static void write(@TempDir Path files) throws IOException {
    ride = ShortRide.write(files);
  }

  @Test
  void replayOfALiveRunHasItsCropsAndTheMarksLieOnTheLamp() throws Exception {
    var bench = new Bench(ride, Bench.options(out.resolve("recording"), 1_000_000_000, 60));
    try (var networks = new Networks(Models.shipped());
        var video = VideoSource.open(ride.file("video"))) {
      var camera = new CabCamera(Bench.cameras().get(ActiveCab.CAB_1), 0);
      var per =
          new LocalPerception(
              new Rtsa(
                  Catalogue.of(bench.drive.setup.map().frameTypes()),
                  Map.of(ActiveCab.CAB_1, camera),
                  networks));
      bench.drive.perceiveWith(per);
      for (Optional<Picture> next = video.next(); next.isPresent(); next = video.next()) {
        try (Picture picture = next.get()) {
          bench.drive.until(picture.timeS() + 0.05);
          if (picture.timeS() < 4.3) {
            bench.recording.picture(ActiveCab.CAB_1, picture, per.see(ActiveCab.CAB_1, picture));
          }
          bench.recording.save(false);
        }
      }
    }
    bench.stop();

    var outputs = new Outputs(out.resolve("replay"));
    Bench.replay(bench.folder, outputs);
    assertThat(outputs.text("events.jsonl")).isEqualTo(bench.drive.lines());
    assertThat(outputs.lines("aspect", "vector", "safe")).contains(Drive.CLEAR + " true");
    assertThat(outputs.text("report.html")).contains("data:image/jpeg;base64,");

    JsonNode last = OfficialReader.read(Bench.segments(bench.folder)).get(0).get("last");
    assertThat(last.get("/camera_a/calibration").get("K").get(0).asDouble()).isEqualTo(450);
    assertThat(last.get(Topics.GNSS).get("latitude").asDouble()).isBetween(50.0, 50.01);
    byte[] jpeg = Base64.getDecoder().decode(last.get("/camera_a/image").get("data").asText());
    var image = ImageIO.read(new ByteArrayInputStream(jpeg));
    JsonNode lamp = last.get("/camera_a/annotations").at("/circles/0/position");
    int rgb = image.getRGB(lamp.get("x").asInt(), lamp.get("y").asInt());
    assertThat(image.getWidth()).isEqualTo(320);
    assertThat((rgb >> 8) & 0xFF).isGreaterThan(150).isGreaterThan((rgb >> 16) & 0xFF);
  }

  @Test
  void rideAsMcapHasEveryEventAndChangesNone() throws Exception {
    var plain = new Outputs(out.resolve("plain"));
    ride.run(plain.folder());
    Path file = out.resolve("ride.mcap");
    assertThat(ride.run(out, "--mcap").out()).contains(file.toString());
    assertThat(new Outputs(out).events()).isEqualTo(plain.events());

    assertThat(Cli.run("inspect", file, "--json").out())
        .contains("\"replayable\":false", "2025-03-01T10:00:00");
    Cli replay = Cli.run("run", file, "--out", out);
    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.err()).contains("holds no inputs");
    JsonNode counts = OfficialReader.read(List.of(file)).get(0).get("counts");
    assertThat(counts.get(Topics.EVENTS).asInt()).isEqualTo(plain.events().size());
    assertThat(counts.get("/camera_a/image").asInt()).isEqualTo(30);
    assertThat(counts.fieldNames())
        .toIterable()
        .contains(Topics.LOG, Topics.LOCATION, Topics.C17, Topics.C39, Topics.STATUS);
  }
}
