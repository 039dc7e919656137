package lineside.app.link.vehicle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.link.Address;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.Key;
import lineside.app.link.Network;
import lineside.app.link.Purpose;
import lineside.app.simulate.SeparateBoxes;
import lineside.maps.DigitalMap;
import lineside.testkit.Programs;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The senders under examples/, which share no code with the receiver. */
class ExampleSendersTest {
  private static final DigitalMap MAP = SeparateBoxes.map();
  private static final String MESSAGES =
      """
      {"type": "expected", "signal": "S2", "vector": "04FFFFFFFFFF", "safe": true}
      {"type": "subscribe"}
      """;

  @TempDir Path folder;
  private final List<Entry> entries = new ArrayList<>();
  private int port;
  private VehicleLink link;
  private Process sender;

  @AfterEach
  void stop() {
    if (sender != null) {
      sender.destroyForcibly();
    }
    link.close();
  }

  private static double nowS() {
    return System.nanoTime() / 1e9 + 1234;
  }

  private void listen(Optional<Key> key) {
    Endpoint endpoint =
        Endpoint.listen(Purpose.VEHICLE, Address.loopback(port), key, ExampleSendersTest::nowS);
    port = endpoint.port();
    link = new VehicleLink(endpoint, MAP);
  }

  private void start(String example, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Programs.path("python3", "python3").toString());
    command.add(SharedData.checkout().resolve("examples").resolve(example).toString());
    command.addAll(List.of(arguments));
    sender =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile())
            .start();
  }

  private void startLink(String keyName) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--port", "" + port, "--wait", "90"));
    if (!keyName.isEmpty()) {
      arguments.addAll(List.of("--key", folder.resolve(keyName + ".key").toString()));
    }
    start("vehicle_link.py", arguments.toArray(String[]::new));
  }

  /** Gives the sender its lines, runs a cycle, and returns what it has printed so far. */
  private String cycle() {
    try {
      sender.getOutputStream().write(MESSAGES.getBytes(UTF_8));
      sender.getOutputStream().flush();
      entries.addAll(link.poll(nowS()));
      link.publish(Optional.empty());
      return Files.readString(folder.resolve("out"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theShortestSenderIsHeardWithNoGreeting() throws IOException {
    listen(Optional.empty());
    start("odometry_sender.py", "" + port);
    Programs.await("odometry", () -> entries.addAll(link.poll(nowS())));
    assertThat(((Entry.Odometer) entries.get(0)).sample().speedMps()).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "train"})
  void theFullSenderIsHeardAndHearsTheBrakeAlsoAfterARestart(String keyName) throws IOException {
    Optional<Key> key = keyName.isEmpty() ? Optional.empty() : Network.key(folder, keyName);
    listen(key);
    startLink(keyName);
    Programs.await(
        "a status", () -> cycle().contains("\"brake\": \"emergency\"") && !entries.isEmpty());

    link.close();
    entries.clear();
    listen(key);
    Programs.await("an aspect", () -> !cycle().isEmpty() && !entries.isEmpty());
    assertThat(((Entry.Expected) entries.get(0)).aspect().safe()).isTrue();
  }

  @Test
  void aSenderWithAnotherKeyIsNotHeard() throws IOException {
    listen(Network.key(folder, "train"));
    Network.key(folder, "other");
    startLink("other");
    Programs.await(
        "refusals",
        () -> !entries.addAll(link.poll(nowS())) && link.status().count(Count.UNAUTHENTICATED) > 2);
    assertThat(entries).isEmpty();
    assertThat(link.status().count(Count.SENT)).isZero();
    assertThat(link.status().summary()).contains("same key file");
  }
}
