package lineside.app.mcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lineside.app.Cli;
import lineside.app.journal.Drive;
import lineside.app.journal.Entry;
import lineside.app.mcap.RecordingStatus.State;
import lineside.app.pipeline.RunEvent;
import lineside.app.run.Outputs;
import lineside.app.run.ShortRide;
import lineside.etcs.obu.Input;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.live.CodedPicture;
import lineside.signalling.c39.ActiveCab;
import lineside.testkit.Programs;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  private static final long PLENTY = 1_000_000_000;
  private static final String FULL = "No space left on device";
  private static ShortRide ride;

  private Path folder;
  private Outputs outputs;

  @BeforeAll
  static void write(@TempDir Path files) throws IOException {
    ride = ShortRide.withoutPictures(files);
  }

  @BeforeEach
  void choose(@TempDir Path temporary) {
    folder = temporary.resolve("Aufzeichnung ü");
    outputs = new Outputs(temporary.resolve("out"));
  }

  @Test
  void runOfManySegmentsReplaysToTheSameEventsByteForByte() throws Exception {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 10)).until(12);
    bench.drive.give(
        new Entry.Noted(RunEvent.of(12, "health").with("age_s", 1e-4).with("why", null)));
    bench.drive.give(new Entry.ToOnBoard(new Input.UndecodedBalise(12)));
    bench.until(35).stop();

    assertThat(Bench.replay(folder, outputs)).isEmpty();
    assertThat(outputs.text("events.jsonl"))
        .isEqualTo(bench.drive.lines())
        .isEqualTo(outputs.text("recorded-events.jsonl"));
    assertThat(outputs.lines("signal_passed", "signal")).containsExactly(ShortRide.SIGNAL, "B");
    assertThat(Bench.verdict(outputs).toString())
        .isEqualTo("{\"version\":1,\"equal\":true,\"cycles\":700,\"gaps\":[]}");
    assertThat(Cli.run("inspect", folder).out())
        .contains("kind: recording", "segments: 4", "missing_cycles: 0", "/lineside/cycles: 700");
    assertThat(OfficialReader.read(Bench.segments(folder)))
        .allMatch(it -> it.get("finished").asBoolean() && it.get("attachments").size() == 2)
        .extracting(it -> it.at("/label/segment").asText())
        .containsExactly("1", "2", "3", "4");
  }

  @Test
  void whatACrashLeavesOpensWithoutHavingBeenClosed(@TempDir Path copies) throws Exception {
    Drive drive = Drive.of(ride);
    Path left = copies.resolve("left.mcap");
    try (var recording =
        Recording.start(
            RecordingOptions.in(folder),
            drive.setup,
            ride.file("map"),
            ShortRide.START,
            Map.of())) {
      drive.listen(recording::cycle);
      drive.until(7);
      Programs.await(
          "the cycles to reach the disk",
          () ->
              recording.status().bytesWritten() > 0
                  && Inventory.of(folder).messages().getOrDefault(Topics.CYCLES, 0L) == 140);
      Files.copy(Bench.segments(folder).get(0), left);
    }
    Files.write(left, new byte[] {6, 0, 9, 0, 0, 0, 0, 0, 0, 1, 2}, StandardOpenOption.APPEND);

    assertThat(Bench.replay(left, outputs)).contains("was not closed");
    assertThat(outputs.text("events.jsonl")).isEqualTo(drive.lines());
    JsonNode found = OfficialReader.read(List.of(left)).get(0);
    assertThat(found.get("counts").get(Topics.CYCLES).asInt()).isEqualTo(140);
    assertThat(Bench.replay(folder, outputs)).isEmpty();
  }

  @Test
  void nextStartGivesACutSegmentItsIndexAndLeavesAnOpenOrDamagedOneAlone() throws Exception {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60)).until(7);
    Path open = Bench.segments(folder).get(0);
    byte[] written = Files.readAllBytes(open);
    Path run = Files.createDirectory(folder.resolve("run-0002-20250301T100000Z"));
    Path cut = Files.write(run.resolve("000001.mcap"), written);
    Files.write(cut, new byte[] {6, 0, 9, 0, 0, 0, 0, 0, 0, 1, 2}, StandardOpenOption.APPEND);
    Path draft = Files.createFile(run.resolve("." + UUID.randomUUID() + ".000001.mcap"));
    byte[] spoilt = written.clone();
    spoilt[spoilt.length / 2] ^= 0x70;
    Path damaged = Files.write(run.resolve("000002.mcap"), spoilt);
    Map<String, Long> before = Inventory.of(cut).messages();

    Leftovers.in(folder).run();

    assertThat(open).hasBinaryContent(written);
    assertThat(damaged).hasBinaryContent(spoilt);
    assertThat(draft).doesNotExist();
    assertThat(run.toFile().list()).hasSize(2);
    assertThat(Inventory.of(cut).messages()).isEqualTo(before);
    assertThat(Bench.replay(cut, outputs)).isEmpty();
    assertThat(outputs.text("events.jsonl")).isEqualTo(bench.drive.lines());
    assertThat(OfficialReader.read(List.of(cut)).get(0).get("finished").asBoolean()).isTrue();
    bench.stop();
  }

  @Test
  void budgetDeletesOnlyItsOwnOldestSegments() throws IOException {
    long budget = 400_000;
    new Bench(ride, Bench.options(folder, budget, 2)).until(3).stop();
    new Bench(ride, Bench.options(folder, budget, 2)).until(3).stop();
    List<Path> earlier = Bench.segments(folder);
    Path kept = earlier.get(earlier.size() - 1);
    List<Path> users =
        List.of(
            Files.copy(kept, kept.resolveSibling("incident.mcap")),
            Files.copy(kept, Files.createDirectory(folder.resolve("saved")).resolve("000001.mcap")),
            Files.writeString(kept.resolveSibling("000099.mcap"), "a user's notes"));

    var bench = new Bench(ride, Bench.options(folder, budget, 2));
    for (int second = 1; second <= 35; second++) {
      bench.until(second);
      assertThat(
              Bench.segments(folder).stream()
                  .filter(it -> !users.contains(it))
                  .mapToLong(it -> it.toFile().length())
                  .sum())
          .isBetween(second < 20 ? 0 : budget * 3 / 4, budget);
    }
    bench.stop();

    assertThat(users).allMatch(Files::exists);
    assertThat(earlier).noneMatch(Files::exists);
    assertThat(earlier.get(0).getParent()).doesNotExist();
    assertThat(Bench.replay(folder, outputs))
        .contains(
            "this is the last",
            "oldest segments were deleted",
            "From there on, replayed events can differ");
    assertThat(outputs.lines("signal_passed", "signal", "vector"))
        .containsExactly("B " + Drive.CLEAR);
    assertThat(outputs.lines("mode", "mode")).endsWith("SR", "FS");
  }

  @Test
  void budgetThatCannotHoldTheMapIsRefused() {
    assertThatThrownBy(() -> new Bench(ride, Bench.options(folder, 1000, 60)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 1 MB");
  }

  @Test
  void diskThatIsFullForAWhileCostsPicturesAndNoCycle() throws IOException {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60)).until(2);
    bench.refusal = FULL;
    bench.until(8);
    show(bench, 8);
    assertThat(bench.recording.status().state()).isEqualTo(State.DISK_FULL);

    bench.refusal = "";
    bench.until(9);
    show(bench, 9);
    RecordingStatus status = bench.stop().recording.status();
    assertThat(status)
        .isEqualTo(
            new RecordingStatus(
                State.RECORDING, "", Files.size(Bench.segments(folder).get(0)), 0, 1));
    assertThat(Bench.replay(folder, outputs)).isEmpty();
    assertThat(outputs.text("events.jsonl")).isEqualTo(bench.drive.lines());
    assertThat(outputs.summary().get("frames").asInt()).isEqualTo(1);
  }

  @Test
  void diskThatStaysFullLeavesAMarkedGapAndAllThatWasWritten() throws Exception {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 600)).until(2);
    bench.refusal = FULL;
    bench.until(70);
    assertThat(Inventory.of(folder).messages()).containsEntry(Topics.CYCLES, 40L);

    bench.refusal = "";
    long lost = bench.until(72).stop().recording.status().lostCycles();
    assertThat(lost).isEqualTo(20 * 68 - Backlog.MAX_JOBS);
    assertThat(Bench.replay(folder, outputs)).contains(lost + " cycles are missing before 70.50 s");
    assertThat(Files.readString(Bench.segments(folder).get(0), StandardCharsets.ISO_8859_1))
        .contains("gap: the " + lost + " cycles");
  }

  @Test
  void diskThatFailsOrAFolderThatIsRemovedGivesANewSegment() throws IOException {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60)).until(2);
    bench.refusal = "Input/output error";
    assertThat(bench.until(4).recording.status().problem()).contains("Input/output error");
    bench.refusal = "";
    assertThat(bench.until(5).recording.status().state()).isEqualTo(State.RECORDING);
    assertThat(Inventory.of(folder).missingCycles())
        .isPositive()
        .isEqualTo(bench.recording.status().lostCycles());

    List<Path> segments = Bench.segments(folder);
    for (Path path : List.of(segments.get(0), segments.get(1), segments.get(0).getParent())) {
      Files.delete(path);
    }
    assertThat(bench.until(5.5).recording.status().state()).isEqualTo(State.FAILED);
    bench.until(7).stop();
    assertThat(Inventory.of(folder).messages()).containsEntry(Topics.CYCLES, 30L);
  }

  @Test
  void writerThatHangsHoldsFewPicturesAndEveryCycle() {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60));
    for (int fifth = 0; fifth < 100; fifth++) {
      bench.drive.until(fifth / 5.0);
      show(bench, fifth / 5.0);
    }
    assertThat(bench.recording.status().problem()).contains("does not keep up");
    assertThat(bench.stop().recording.status().droppedPictures()).isEqualTo(84);
    assertThat(Inventory.of(folder).messages())
        .containsEntry(Topics.CYCLES, 396L)
        .containsEntry("/camera_a/image", 16L);
  }

  @Test
  void eventsThatTheChainDoesNotGiveAgainAreFoundOut() throws IOException {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60)).until(2);
    bench.drive.listen(
        (entries, cycle) ->
            bench.recording.cycle(
                entries.stream().filter(it -> !(it instanceof Entry.ConverterFault)).toList(),
                cycle));
    bench.drive.give(new Entry.ConverterFault());
    bench.until(3).stop();

    assertThat(Bench.replay(folder, outputs, 1))
        .contains("differ from the recorded ones from 2.00 s on");
    assertThat(Bench.verdict(outputs).get("equal").asBoolean()).isFalse();
    assertThat(outputs.text("recorded-events.jsonl")).isEqualTo(bench.drive.lines());
  }

  @Test
  void cameraPacketsTakeThePlaceOfJpegAndEachSegmentStartsAtAKeyPicture() throws Exception {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 2));
    for (int half = 0; half < 12; half++) {
      send(bench, "hevc", half / 2.0, half % 3 == 0);
      show(bench, half / 2.0);
      bench.until(half / 2.0 + 0.5);
    }
    List<JsonNode> found = OfficialReader.read(Bench.segments(bench.stop().folder));

    assertThat(found)
        .extracting(it -> it.get("counts").get("/camera_a/video").asInt())
        .containsExactly(6, 6);
    assertThat(found).noneMatch(it -> it.get("counts").has("/camera_a/image"));
    JsonNode last = found.get(1).get("last");
    assertThat(last.get("/camera_a/video").toString()).contains("\"h265\"", "\"AAABJg==\"");
    assertThat(last.get("/camera_a/calibration").get("width").asInt()).isEqualTo(640);
  }

  @Test
  void videoResumesAtAKeyPictureAndGivesWayToJpegWithBFrames() {
    var bench = new Bench(ride, Bench.options(folder, PLENTY, 60));
    send(bench, "h264", 0, true);
    bench.refusal = FULL;
    send(bench.until(1), "h264", 1, false);
    bench.refusal = "";
    send(bench.until(2), "h264", 2, false);
    send(bench, "h264", 2.1, true);
    send(bench, "h264", 2.3, false);
    send(bench, "h264", 2.2, false);
    send(bench, "h264", 2.4, true);
    show(bench, 2.4);

    assertThat(Inventory.of(bench.stop().folder).messages())
        .containsEntry("/camera_a/video", 3L)
        .containsEntry("/camera_a/image", 1L);
  }

  private static void send(Bench bench, String codec, double timeS, boolean key) {
    var data = ByteBuffer.wrap(new byte[] {0, 0, 1, 0x26});
    bench.recording.packet(ActiveCab.CAB_1, new CodedPicture(codec, data, key, timeS));
  }

  private static void show(Bench bench, double timeS) {
    try (var picture = Picture.ofBgr(timeS, new Mat(360, 640, opencv_core.CV_8UC3, Scalar.GRAY))) {
      bench.recording.picture(ActiveCab.CAB_1, picture, Optional.empty());
    }
  }
}
