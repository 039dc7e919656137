package lineside.app.run;

import static lineside.app.run.ShortRide.SIGNAL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import lineside.app.Cli;
import lineside.per.internal.video.VideoSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String CLEAR = "04FFFFFFFFFF";
  private static ShortRide ride;
  @TempDir Path out;

  @BeforeAll
  static void render(@TempDir Path folder) throws IOException {
    ride = ShortRide.write(folder);
  }

  @Test
  void signalPastTheLastPictureEndsTheAuthorityAndSupervisionStartsAfresh() {
    Outputs outputs = done(ride.run(out));

    assertThat(outputs.lines("signal_passed", "signal", "vector", "abstention"))
        .containsExactly(SIGNAL + " " + CLEAR + " null", "B null no_picture");
    assertThat(outputs.lines("mode", "mode", "reason"))
        .containsExactly("FS", "TR end_of_authority", "FS");
    assertThat(outputs.lines("assumption", "cause"))
        .containsExactly("start", "after_brake", "after_trip");
    assertThat(outputs.lines("brake", "command"))
        .containsExactly("emergency", "released", "emergency", "released");
    assertThat(outputs.events()).extracting(it -> it.get("t").asDouble()).isSorted();
    assertThat(outputs.summary().get("frames").asInt()).isEqualTo(ShortRide.PICTURES);
  }

  @Test
  void annotatingChangesNoEventAndTheReportKeepsNamesAsText() {
    Outputs plain = done(ride.run(out));
    Path other = out.resolve("with video");
    assertThat(ride.run(other, "--annotate").status()).isZero();

    assertThat(new Outputs(other).events()).isEqualTo(plain.events());
    try (var video = VideoSource.open(other.resolve("annotated.mp4"))) {
      video.skipTo(Double.POSITIVE_INFINITY);
      assertThat(video.framesPassed()).isEqualTo(ShortRide.PICTURES);
    }
    assertThat(plain.text("report.html"))
        .contains(
            "&lt;b&gt;Süd &amp; 1&lt;/b&gt;",
            "data:image/jpeg;base64,",
            "no picture of the signal arrived",
            "(0 m)")
        .doesNotContain(SIGNAL, "http:", "https:", "<script");
  }

  @Test
  void folderOfImagesStartsAtTheFirstFixAndSaysSo() {
    Cli run = ride.run(out, "--video", ride.file("images"), "--fps", 5);
    assertThat(run.err()).contains("start at the first fix");
    assertThat(done(run).lines("signal_passed", "vector")).startsWith(CLEAR);
  }

  @ParameterizedTest
  @CsvSource({"04FFFFFFFFFF, 04FFFFFFFFFF null", "07ffffffffff, null expected_differs"})
  void expectedAspectMustAgree(String expected, String passed) throws IOException {
    Path file =
        Files.writeString(
            out.resolve("e.csv"),
            "time_s;signal;vector;safe\n-5;" + SIGNAL + ";" + expected + ";WAHR\n");
    assertThat(done(ride.run(out, "--expected", file)).lines("signal_passed", "vector", "reason"))
        .startsWith(passed);
  }

  @Test
  void expectedAspectOfAnUnknownSignalIsRefused() throws IOException {
    Path file =
        Files.writeString(
            out.resolve("e.csv"), "time_s,signal,vector,safe\n0,X9," + CLEAR + ",true\n");
    refused(ride.run(out, "--expected", file), "e.csv", "line 2", "X9");
  }

  @Test
  void videoATimeZoneAwayIsRefusedWithBothSpansUntilTheOffsetIsGiven() {
    refused(
        ride.run(out, "--video-start", "2025-03-01T11:00:00Z"),
        "cab.mp4",
        "11:00:00",
        "10:00:00",
        "10:00:40");
    Cli run = ride.run(out, "--video-start", "2025-03-01T11:00:00Z", "--clock-offset", -3600);
    assertThat(done(run).lines("signal_passed", "vector")).startsWith(CLEAR);
  }

  @ParameterizedTest
  @CsvSource({
    "video, map",
    "positions, video",
    "map, site.geojson",
    "map, camera",
    "camera, positions",
    "balises, positions",
    "odometry, camera",
    "expected, video",
    "route, map"
  })
  void missingEmptyAndWrongFilesAreNamed(String option, String wrongKind) throws IOException {
    Path empty = Files.createFile(out.resolve("empty.dat"));
    for (Path file : new Path[] {out.resolve("missing.dat"), empty, ride.file(wrongKind)}) {
      refused(ride.run(out, "--" + option, file), file.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"video, 20", "positions, 15", "map, 900", "camera, 90"})
  void cutOffFilesAreNamed(String option, int keptBytes) throws IOException {
    Path cut = out.resolve("cut-" + ride.file(option).getFileName());
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(ride.file(option)), keptBytes));
    refused(ride.run(out, "--" + option, cut), cut.toString());
  }

  @Test
  void videoThatBreaksOffKeepsWhatCameBeforeAndSaysSo() throws IOException {
    byte[] whole = Files.readAllBytes(ride.file("video"));
    Path cut = Files.write(out.resolve("cut.mp4"), Arrays.copyOf(whole, whole.length * 6 / 10));

    Cli run = ride.run(out, "--video", cut);

    Outputs outputs = done(run);
    assertThat(outputs.lines("aspect", "vector", "safe")).contains(CLEAR + " true");
    assertThat(outputs.summary().get("frames").asInt()).isBetween(5, ShortRide.PICTURES - 5);
    assertThat(run.err()).contains("cut.mp4", "breaks off");
    assertThat(outputs.text("report.html")).contains("breaks off");
  }

  private Outputs done(Cli run) {
    assertThat(run.status()).as(run.err()).isZero();
    return new Outputs(out);
  }

  private void refused(Cli run, String... words) {
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.err()).contains(words).hasLineCount(1);
    assertThat(out.resolve("events.jsonl")).doesNotExist();
  }
}
