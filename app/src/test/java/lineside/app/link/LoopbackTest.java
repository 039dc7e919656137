package lineside.app.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.testkit.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The links over real sockets. */
class LoopbackTest {
  @TempDir Path folder;

  private static double nowS() {
    return System.nanoTime() / 1e9;
  }

  private static Endpoint listen(Purpose purpose, int port, Optional<Key> key) {
    return Endpoint.listen(purpose, Address.loopback(port), key, LoopbackTest::nowS);
  }

  private static void exchange(Endpoint caller, Endpoint listener) {
    byte[] large = new byte[60_000];
    Arrays.fill(large, (byte) 7);
    Programs.await(
        "the echo came back",
        () -> {
          caller.send(large);
          listener.receive().forEach(it -> listener.send(it.payload()));
          return caller.receive().stream().anyMatch(it -> Arrays.equals(it.payload(), large));
        });
  }

  @Test
  void aCallerFindsAListenerThatRestartsOnItsPort() {
    Optional<Key> key = Network.key(folder, "train");
    Endpoint first = listen(Purpose.ON_BOARD, 0, key);
    int port = first.port();
    try (var caller =
        Endpoint.call(Purpose.ON_BOARD, Address.loopback(port), key, () -> nowS() + 1e5)) {
      try (first) {
        exchange(caller, first);
      }
      try (var second = listen(Purpose.ON_BOARD, port, key)) {
        exchange(caller, second);
      }
    }
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    try (var first = listen(Purpose.VEHICLE, 0, Optional.empty())) {
      assertThatThrownBy(() -> listen(Purpose.VEHICLE, first.port(), Optional.empty()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("vehicle link", ":" + first.port(), "free port");
    }
  }

  @Test
  void aFloodFillsNoQueue() throws IOException {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (var end = listen(Purpose.PERCEPTION, 0, Optional.empty());
        var socket = new DatagramSocket(0, loopback)) {
      Programs.await(
          "the inbox overflowed",
          () -> {
            for (int i = 0; i < 50; i++) {
              send(socket, new DatagramPacket(new byte[20_000], 20_000, loopback, end.port()));
            }
            return end.status().count(Count.OVERFLOW) > 0;
          });
      assertThat(end.receive()).isEmpty();
      assertThat(end.status().count(Count.OVERSIZED)).isBetween(1L, 2L * UdpCarrier.INBOX);
    }
  }

  private static void send(DatagramSocket socket, DatagramPacket packet) {
    try {
      socket.send(packet);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
