package lineside.app.mcap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.app.journal.Drive;
import lineside.app.mcap.container.Medium;
import lineside.app.run.Outputs;
import lineside.app.run.ShortRide;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.signalling.c39.ActiveCab;

/** A drive that is recorded without a thread, onto a disk that can fill up or fail. */
final class Bench {
  final Drive drive;
  final Recording recording;
  final Path folder;

  /** What the disk says to a write; empty while it works. */
  String refusal = "";

  private double timeS;

  Bench(ShortRide ride, RecordingOptions options) {
    folder = options.folder();
    drive = Drive.of(ride);
    recording =
        new Recording(
            options, drive.setup, ride.file("map"), ShortRide.START, cameras(), this::create);
    drive.listen(recording::cycle);
  }

  static Map<ActiveCab, Camera> cameras() {
    return Map.of(
        ActiveCab.CAB_1, new Camera(Lens.pinhole(640, 360, 900), new Mount(3, 0, 0, 0, 0, 1)));
  }

  static RecordingOptions options(Path folder, long budgetBytes, double segmentS) {
    return new RecordingOptions(folder, budgetBytes, segmentS, 5, 320);
  }

  /** Drives on, and saves twice a second. */
  Bench until(double endS) {
    while (timeS < endS) {
      timeS += 0.5;
      drive.until(timeS);
      recording.save(false);
    }
    return this;
  }

  Bench stop() {
    recording.save(true);
    return this;
  }

  static List<Path> segments(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(it -> it.getFileName().toString().matches("\\d{6}\\.mcap"))
          .sorted()
          .toList();
    }
  }

  /** Replays a recording, and gives the warnings. It must end with 0, or a status that is given. */
  static String replay(Path recording, Outputs into, Integer... statuses) {
    Cli run = Cli.run("run", recording, "--out", into.folder());
    assertThat(run.status())
        .as(run.err())
        .isIn(statuses.length == 0 ? List.of(0) : List.of(statuses));
    return run.err();
  }

  static JsonNode verdict(Outputs outputs) throws IOException {
    return new ObjectMapper().readTree(outputs.text("replay.json"));
  }

  private Medium create(Path file) throws IOException {
    Medium real = Medium.of(file);
    return new Medium() {
      @Override
      public void append(ByteBuffer bytes) throws IOException {
        if (!refusal.isEmpty()) {
          throw new IOException(refusal);
        }
        real.append(bytes);
      }

      @Override
      public void sync() {}

      @Override
      public void close() throws IOException {
        real.close();
      }
    };
  }
}
