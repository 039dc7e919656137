package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lineside.app.Cli;
import lineside.app.pipeline.Pipeline;
import lineside.app.run.Outputs;
import lineside.files.AtomicFile;
import lineside.testkit.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code live} on the real clock, with files for sensors. */
class LiveCommandTest {
  private static final String PLAYED =
      """
      version: 1
      map: line.map
      cameras: {a: {source: cab.mp4, calibration: camera.yaml, loop: true}}
      gnss: {source: gnss.nmea}
      driver: {stand_in: true}
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void filmTheRide() {
    ShortLine.writeVideo(folder, ShortLine.write(folder));
    ShortLine.writePositions(folder);
  }

  @Test
  void aKilledRunLeavesItsRecordingAndTheNextStopsCleanlyOnSigterm(@TempDir Path out)
      throws Exception {
    int port = Programs.freePort();
    Path config = config("process.yaml", PLAYED + "web: {listen: " + port + "}\n");
    var outputs = new Outputs(out);

    Process killed = start(config, out);
    double aliveS;
    double mayLoseS;
    try {
      Programs.await("readings", () -> metric(port, "latency_seconds_count") > 8);
      Programs.await("three seconds", () -> metric(port, "cycle_delay_seconds_count") > 60);
      Programs.await("the recording", () -> metric(port, "recording_bytes_total") > 0);
      assertThat(Cli.run("live", config, "--out", out).err()).contains("another live run writes");
      assertThat(get(port, "/health"))
          .contains("camera_a", "perception", "gnss", "recording", "cycle");
      // A computer that misses cycles is late with its disk too.
      mayLoseS = 1 + metric(port, "cycles_missed_total") * Pipeline.CYCLE_S;
      aliveS = metric(port, "cycle_delay_seconds_count") * Pipeline.CYCLE_S;
    } finally {
      killed.destroyForcibly().waitFor();
    }
    Outputs salvaged = replay(out, "salvaged");
    assertThat(killed.exitValue()).isEqualTo(137);
    assertThat(outputs.summary().get("finished").asBoolean()).isFalse();
    assertThat(salvaged.summary().get("duration_s").asDouble())
        .isGreaterThanOrEqualTo(aliveS - mayLoseS);
    assertThat(salvaged.lines("mode", "mode")).containsExactly("SR");
    String first = outputs.text("events.jsonl");

    Process stopped = start(config, out);
    try {
      Programs.await("readings", () -> metric(port, "latency_seconds_count") > 8);
      signal(stopped, "STOP");
      Thread.sleep(1000);
      signal(stopped, "CONT");
      Programs.await(
          "the stall in the events",
          () -> outputs.text("events.jsonl").substring(first.length()).contains("cycle_stalled"));
      stopped.destroy();
      assertThat(stopped.waitFor(120, TimeUnit.SECONDS)).isTrue();
    } finally {
      stopped.destroyForcibly();
    }

    assertThat(stopped.exitValue()).as(outputs.text("console")).isZero();
    assertThat(outputs.summary().get("finished").asBoolean()).isTrue();
    assertThat(outputs.summary().get("latency_p99_ms").asDouble()).isPositive();
    assertThat(outputs.lines("start", "role")).containsExactly("chain", "chain");
    assertThat(outputs.events("stop")).hasSize(1);
    assertThat(outputs.text("events.jsonl"))
        .as("the second run's events are appended, and its recording gives the same")
        .isEqualTo(first + replay(out, "again").text("events.jsonl"));
  }

  @Test
  void theCheckPassesWhatWorks(@TempDir Path out) {
    Cli check =
        Cli.run(
            "live",
            "--check",
            config("good.yaml", PLAYED + "web: {listen: 0}\n"),
            "--out",
            out,
            "--seconds",
            120);

    assertThat(check.out())
        .containsPattern("ok +models +they load, and read")
        .containsPattern("ok +camera_a .*640x360")
        .containsPattern("ok +gnss .*a fix every 0.2 s, on the map")
        .containsPattern("note +config +driver.stand_in")
        .endsWith("Ready to run.\n");
    assertThat(check.status()).isZero();
    assertThat(out.resolve("events.jsonl")).doesNotExist();
  }

  @Test
  void theCheckSaysWhatToMendOfEachSensor(@TempDir Path out) {
    String closed = "127.0.0.1:" + Programs.freePort();
    Path config =
        config(
            "bad.yaml",
            """
            version: 1
            map: line.map
            cameras: {b: {source: "rtsp://operator:secret@%s/cab", calibration: camera.yaml}}
            gnss: {source: "tcp://%s"}
            vehicle: {listen: 0}
            web: false
            """
                .formatted(closed, closed));

    Cli check = Cli.run("live", "--check", config, "--out", out, "--seconds", 0.5);

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .containsPattern("MEND +camera_b +rtsp://" + closed)
        .containsPattern("MEND +cameras +the cab that leads has no camera")
        .containsPattern("MEND +gnss +tcp://" + closed)
        .containsPattern("MEND +vehicle_link .*nothing heard yet")
        .doesNotContain("secret")
        .endsWith("To mend: 4.\n");
  }

  private static Path config(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  private static Outputs replay(Path out, String name) {
    Cli run = Cli.run("run", "--recording", out.resolve("recording"), "--out", out.resolve(name));
    assertThat(run.status()).as(run.err()).isZero();
    return new Outputs(out.resolve(name));
  }

  private static Process start(Path config, Path out) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@../config/jvm/all.options",
            "@../config/jvm/live.options",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "lineside.app.Lineside",
            "live",
            config.toString(),
            "--out=" + out)
        .redirectErrorStream(true)
        .redirectOutput(out.resolve("console").toFile())
        .start();
  }

  private static void signal(Process process, String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  /** A metric without labels; 0 while there is none. */
  private static double metric(int port, String name) {
    return get(port, "/metrics")
        .lines()
        .filter(line -> line.startsWith("lineside_" + name + " "))
        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
        .sum();
  }

  private static String get(int port, String path) {
    try {
      var connection =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
      try (var body =
          connection.getResponseCode() == 200
              ? connection.getInputStream()
              : connection.getErrorStream()) {
        return body == null ? "" : new String(body.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException notYet) {
      return "";
    }
  }
}
