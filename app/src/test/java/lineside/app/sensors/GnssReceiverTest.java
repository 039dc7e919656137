package lineside.app.sensors;

import static lineside.testkit.Programs.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import lineside.app.journal.Entry.Position;
import lineside.app.link.Address;
import lineside.app.link.Endpoint;
import lineside.app.link.Key;
import lineside.app.link.Purpose;
import lineside.files.BadInputException;
import lineside.localization.FixQuality;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.sensing.SourceStatus.State;
import lineside.testkit.Programs;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class GnssReceiverTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final double PATIENT_S = 60;

  @TempDir Path folder;
  private final RunClock clock = RunClock.start();
  private final NmeaTrain train = new NmeaTrain(clock);
  private final List<Position> fixes = new CopyOnWriteArrayList<>();
  private final List<Process> peers = new ArrayList<>();

  @AfterEach
  void stop() {
    train.close();
    peers.forEach(peer -> peer.destroyForcibly().onExit().join());
  }

  private GnssReceiver receiver(String source, double timeoutS) {
    return receiver(source, timeoutS, Optional.empty());
  }

  private GnssReceiver receiver(String source, double timeoutS, Optional<Key> key) {
    return GnssReceiver.start(
        GnssSource.parse(source, folder),
        new GnssOptions(0, timeoutS, key, Playback.once(clock.nowS())),
        clock,
        (timeS, fix) -> fixes.add(new Position(timeS, fix)));
  }

  private Process start(ProcessBuilder command) throws IOException {
    Process peer = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    peers.add(peer);
    return peer;
  }

  private static void awaitProblem(GnssReceiver receiver, String part) {
    await(part, () -> receiver.status().lastProblem().orElse("").contains(part));
  }

  private void awaitTheTrain() {
    int before = fixes.size();
    await("fixes", () -> fixes.size() >= before + 3);
    assertThat(fixes).extracting(Position::timeS).isSorted();
    for (Position it : fixes) {
      assertThat(it.fix().latitudeDeg())
          .isCloseTo(NmeaTrain.latitudeDeg(it.fix().time()), within(1e-7));
      assertThat(it.timeS()).isBetween(train.trueS(it.fix().time()), clock.nowS());
    }
    assertThat(clock.utc(clock.nowS()))
        .isBetween(NmeaTrain.START, NmeaTrain.START.plusSeconds(600));
  }

  @Test
  void aTcpServerThatFallsSilentOrHangsUpIsCalledAgain() throws Exception {
    try (var server = new ServerSocket(0, 50, LOOPBACK);
        var receiver = receiver("tcp://localhost:" + server.getLocalPort(), 1)) {
      try (Socket silent = server.accept()) {
        assertThat(silent.getInputStream().read()).as("the receiver gives up").isEqualTo(-1);
        awaitProblem(receiver, "nothing arrives");
      }
      server.accept().close();
      await("two attempts", () -> receiver.status().count(GnssCount.RECONNECTIONS) >= 2);
      // On a busy machine it may give up again, so whoever calls is served.
      while (fixes.isEmpty()) {
        long attempts = receiver.status().count(GnssCount.RECONNECTIONS);
        try (Socket client = server.accept()) {
          train.plug(client.getOutputStream()::write);
          await(
              "a fix or the next call",
              () ->
                  !fixes.isEmpty() || receiver.status().count(GnssCount.RECONNECTIONS) > attempts);
        }
      }
      assertThat(fixes.get(0).fix().heightM()).hasValue(95);
    }
  }

  @Test
  void datagramsMayCutSentencesAnywhereAndCarryNoise() throws Exception {
    try (var receiver = receiver("udp://0", PATIENT_S);
        var sender = new DatagramSocket(0, LOOPBACK)) {
      await("the port", () -> receiver.port() != 0);
      sender.connect(LOOPBACK, receiver.port());
      sender.send(new DatagramPacket(new byte[40_000], 40_000));
      train.plug(
          bytes -> {
            sender.send(new DatagramPacket(bytes, 0, 30));
            sender.send(new DatagramPacket(bytes, 30, bytes.length - 30 - "\r\n".length()));
          });

      awaitTheTrain();
      assertThat(receiver.status().count(GnssCount.DAMAGED)).isPositive();
      assertThat(receiver.status().state()).isEqualTo(State.RECEIVING);
    }
  }

  @Test
  void onlyASenderWithTheKeyMovesTheTrain() throws Exception {
    Optional<Key> key = key("right");
    try (var receiver = receiver("link://0", PATIENT_S, key)) {
      await("the port", () -> receiver.port() != 0);
      Address address = Address.loopback(receiver.port());
      Process sender =
          start(
              new ProcessBuilder(
                  Programs.path("python3", "python3").toString(),
                  SharedData.checkout().resolve("examples/vehicle_link.py").toString(),
                  "--nmea",
                  "--wait=90",
                  "--port=" + address.port(),
                  "--key=" + folder.resolve("right")));
      try (var stranger = Endpoint.call(Purpose.POSITIONS, address, key("wrong"), clock)) {
        byte[] other = NmeaTrain.sentence("GPRMC,x").getBytes(StandardCharsets.US_ASCII);
        train.plug(
            bytes -> {
              stranger.receive();
              stranger.send(other);
              sender.getOutputStream().write(bytes);
              sender.getOutputStream().flush();
            });

        awaitTheTrain();
        train.close();
        assertThat(stranger.status().up()).isFalse();
        assertThat(receiver.status().count(GnssCount.DAMAGED)).isZero();
      }
    }
  }

  private Optional<Key> key(String word) throws IOException {
    return Optional.of(
        Key.read(
            Files.writeString(
                folder.resolve(word), word + "-0123456789-abcdefghijklmnopqrstuvwxyz")));
  }

  @Test
  void aReceiverOnASerialPortIsUnpluggedAndPluggedInAgain() throws Exception {
    String socat = Programs.path("socat", "socat").toString();
    Path device = folder.resolve("ttyGNSS");
    try (var receiver = receiver("serial:" + device + "?baud=115200", PATIENT_S)) {
      awaitProblem(receiver, "no such port");
      for (int plugged = 0; plugged < 2; plugged++) {
        Process pty = start(new ProcessBuilder(socat, "-u", "-", "PTY,rawer,link=" + device));
        train.plug(
            bytes -> {
              pty.getOutputStream().write(bytes);
              pty.getOutputStream().flush();
            });
        awaitTheTrain();

        pty.destroy();
        pty.waitFor();
        await("the loss", () -> receiver.status().summary().contains("plug the receiver in"));
      }
    }
  }

  @Test
  void gpsdIsFedWithAnOldLog() throws Exception {
    int port = Programs.freePort();
    try (var log = new ServerSocket(0, 1, LOOPBACK);
        var receiver = receiver("gpsd://localhost:" + port, PATIENT_S)) {
      awaitProblem(receiver, "cannot connect");
      start(gpsd(port, "tcp://127.0.0.1:" + log.getLocalPort()));
      try (Socket gpsd = log.accept()) {
        train.plug(gpsd.getOutputStream()::write);

        awaitTheTrain();
        var fix = fixes.get(fixes.size() - 1).fix();
        assertThat(fix.heightM().orElseThrow()).isCloseTo(95, within(0.01));
        assertThat(fix.speedMps().orElseThrow()).isCloseTo(18.52, within(0.01));
        assertThat(fix.accuracyM()).isPresent();
        assertThat(fix.quality()).isEqualTo(FixQuality.DIFFERENTIAL);
      }
    }
  }

  /** gpsd offers its time in shared memory and on D-Bus, where this machine must not take it. */
  private ProcessBuilder gpsd(int port, String device) throws Exception {
    String gpsd = Programs.path("gpsd", "gpsd").toString();
    String unshare = Programs.path("unshare", "util-linux").toString();
    List<String> command = new ArrayList<>();
    if (start(new ProcessBuilder(unshare, "--ipc", "true")).waitFor() == 0) {
      command.addAll(List.of(unshare, "--ipc"));
    }
    command.addAll(List.of(gpsd, "-N", "-n", "-b", "-S", Integer.toString(port), device));
    var builder = new ProcessBuilder(command);
    builder.environment().put("GPSD_SHM_KEY", "0x4c494e45");
    builder.environment().put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder.resolve("no-bus"));
    return builder;
  }

  @Test
  void aLogIsPlayedToItsEndAtItsOwnIntervals() throws Exception {
    Files.writeString(
        folder.resolve("ride.nmea"),
        NmeaTrain.epoch(9) + NmeaTrain.epoch(10) + NmeaTrain.epoch(12));
    var standing = new RunClock(() -> 0, NmeaTrain.START);
    try (var receiver =
        GnssReceiver.start(
            GnssSource.parse("ride.nmea", folder),
            new GnssOptions(0.5, 3, Optional.empty(), Playback.once(-0.5)),
            standing,
            (timeS, fix) -> fixes.add(new Position(timeS, fix)))) {
      await("the end", () -> receiver.status().state() == State.ENDED);
    }
    assertThat(fixes).extracting(it -> Math.round(10 * it.timeS())).containsExactly(-5L, -4L, -2L);
    assertThat(standing.utc(-0.4)).isEqualTo("2021-07-01T00:00:00Z");
  }

  @Test
  void aMissingLogIsRefusedAtOnce() {
    assertThatThrownBy(() -> receiver("absent.nmea", 1)).isInstanceOf(BadInputException.class);
  }
}
