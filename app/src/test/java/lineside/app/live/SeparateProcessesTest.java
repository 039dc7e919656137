package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.app.Lineside;
import lineside.app.link.Network;
import lineside.testkit.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PER, the chain and the on-board as three processes on loopback, with a key. */
class SeparateProcessesTest {
  @TempDir Path folder;
  private final Map<String, Process> boxes = new HashMap<>();

  @AfterEach
  void stopAll() throws InterruptedException {
    for (Process box : boxes.values()) {
      box.destroyForcibly().waitFor();
    }
  }

  @Test
  void threeBoxesFindEachOtherAndEachDeathEndsOnTheSafeSide()
      throws IOException, InterruptedException {
    ShortLine.writeVideo(folder, ShortLine.write(folder));
    ShortLine.writePositions(folder);
    Network.key(folder, "train");
    int perPort;
    int onBoardPort;
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (var one = new DatagramSocket(0, loopback);
        var other = new DatagramSocket(0, loopback)) {
      perPort = one.getLocalPort();
      onBoardPort = other.getLocalPort();
    }

    start(
        "chain",
        "map: line.map",
        "gnss: {source: gnss.nmea}",
        "recording: false",
        "perception: {remote: " + perPort + "}",
        "on_board: {remote: " + onBoardPort + "}");
    start("on_board", "listen: " + onBoardPort);
    // Health is logged when it changes, so a PER that is up from the start would leave no event.
    await("chain", "\"component\":\"perception\"", "\"state\":\"failed\"");
    start(
        "perception",
        "listen: " + perPort,
        "map: line.map",
        "cameras: {a: {source: cab.mp4, calibration: camera.yaml, loop: true}}");
    await("chain", "\"type\":\"mode\"", "\"mode\":\"SR\"");
    await("chain", "\"component\":\"perception\"", "\"state\":\"ok\"");

    boxes.remove("perception").destroyForcibly().waitFor();
    awaitLast("chain", "\"component\":\"perception\"", "\"state\":\"failed\"");

    boxes.remove("chain").destroyForcibly().waitFor();
    awaitLast("on_board", "\"type\":\"mode\"", "\"mode\":\"SF\"");
    awaitLast("on_board", "\"type\":\"brake\"", "\"command\":\"emergency\"");
  }

  private void start(String role, String... lines) throws IOException {
    String common =
        "version: 1\nrole: %s\nout: %s\nkey_file: train.key\nweb: false\n".formatted(role, role);
    Path config =
        Files.writeString(folder.resolve(role + ".yaml"), common + String.join("\n", lines));
    boxes.put(
        role,
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Dai.djl.offline=true",
                "-cp",
                System.getProperty("java.class.path"),
                Lineside.class.getName(),
                "live",
                "--seconds",
                "280",
                config.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(role + ".log").toFile())
            .start());
  }

  private void await(String role, String subject, String state) {
    Programs.await(
        role + " " + subject + state,
        () -> events(role, subject).stream().anyMatch(it -> it.contains(state)));
  }

  private void awaitLast(String role, String subject, String state) {
    Programs.await(
        role + " " + subject + state,
        () -> events(role, subject).stream().reduce((a, b) -> b).orElse("").contains(state));
  }

  private List<String> events(String role, String subject) {
    boxes.forEach((name, box) -> assertThat(box.isAlive()).as(() -> text(name + ".log")).isTrue());
    return text(role + "/events.jsonl").lines().filter(it -> it.contains(subject)).toList();
  }

  private String text(String name) {
    try {
      Path file = folder.resolve(name);
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
