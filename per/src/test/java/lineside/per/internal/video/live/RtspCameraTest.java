package lineside.per.internal.video.live;

import static lineside.testkit.Programs.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.sensing.Playback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class RtspCameraTest {
  /** The same clock as the server's. */
  private static final DoubleSupplier CLOCK = () -> System.nanoTime() / 1e9;

  private static final double TICK_S = 0.04;
  private static final double PATIENT_S = 60;

  private static RtspServer shared;

  /** What a picture shows, and what the camera says of it. */
  private record Seen(long tick, boolean lit, int height, double timeS, double arrivedS) {
    /** By how much the picture is taken for newer than it is. */
    double flatteryS() {
      return timeS - tick * TICK_S;
    }
  }

  private static RtspServer server() throws IOException {
    if (shared == null) {
      shared = new RtspServer();
    }
    return shared;
  }

  @AfterAll
  static void stopServer() {
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }

  private static LiveCamera camera(String url, double latencyS, double timeoutS) {
    return LiveCamera.start(
        CameraSource.parse(url, Path.of("")),
        new CameraOptions(latencyS, timeoutS, Playback.once(0)),
        CLOCK);
  }

  private static List<Seen> watch(LiveCamera camera, Predicate<List<Seen>> enough)
      throws InterruptedException {
    List<Seen> seen = new ArrayList<>();
    do {
      Shot shot =
          camera.take(PATIENT_S).orElseThrow(() -> new AssertionError(camera.status().toString()));
      try (Picture picture = shot.picture()) {
        long tick = 0;
        for (int bit = 0; bit < 32; bit++) {
          tick |= bright(picture, bit % 16 * 16 + 8, bit / 16 * 16 + 8) ? 1L << bit : 0;
        }
        boolean lit = bright(picture, 100, 40);
        seen.add(new Seen(tick, lit, picture.height(), picture.timeS(), shot.arrivedS()));
      }
    } while (!enough.test(seen));
    return seen;
  }

  private static boolean bright(Picture picture, int x, int y) {
    return picture.luma().at(x, y) > 128;
  }

  private static Seen last(List<Seen> seen) {
    return seen.get(seen.size() - 1);
  }

  private static String problem(LiveCamera camera) {
    return camera.status().lastProblem().orElse("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtsp", "rtsp+udp"})
  void aLostPictureNeverLeavesTheLampLitAfterItWentOut(String scheme) throws Exception {
    try (LiveCamera camera = camera(server().url(scheme, "s3cret", "/lossy"), 0, PATIENT_S)) {
      List<Seen> seen = watch(camera, all -> all.size() >= 35);

      assertThat(seen).allMatch(it -> it.lit() == it.tick() % 20 < 10);
      assertThat(seen).allMatch(it -> it.flatteryS() > -0.01 && it.timeS() <= it.arrivedS() + 1e-5);
      assertThat(seen).extracting(Seen::tick).isSorted().doesNotHaveDuplicates();
      assertThat(camera.status().count(CameraCount.DAMAGED)).isPositive();
      // A wait for the lost packet until FFmpeg's long queue is full would hold them for 13 s.
      assertThat(last(seen).arrivedS() - last(seen).timeS()).isLessThan(10);
    }
  }

  @Test
  void theBurstAfterAStallIsKnownToBeOld() throws Exception {
    double latencyS = 0.3;
    try (LiveCamera camera = camera(server().url("rtsp", "s3cret", "/cab"), latencyS, PATIENT_S)) {
      Seen before = last(watch(camera, all -> all.size() >= 5));
      assertThat(before.arrivedS() - before.timeS()).isGreaterThan(latencyS - 1e-5);
      server().signal("STOP");
      Thread.sleep(1500);
      double resumedS = CLOCK.getAsDouble();
      server().signal("CONT");

      List<Seen> burst = watch(camera, all -> last(all).tick() * TICK_S > resumedS);

      // A late picture taken for new would flatter by up to the length of the stall.
      assertThat(burst).allMatch(it -> it.flatteryS() < before.flatteryS() + 0.1);
      assertThat(camera.status().count(CameraCount.RECONNECTIONS)).isZero();
    }
  }

  @Test
  void aStallThatKeepsTheConnectionAndARestartAreBothSurvived() throws Exception {
    try (LiveCamera camera = camera(server().url("rtsp", "s3cret", "/cab"), 0, 1.5)) {
      watch(camera, all -> true);
      long reconnections = camera.status().count(CameraCount.RECONNECTIONS);
      server().signal("STOP");
      await("the watchdog", () -> camera.status().count(CameraCount.RECONNECTIONS) > reconnections);
      assertThat(camera.status().problem()).get().asString().contains("check");

      server().kill();
      await("the refusal", () -> problem(camera).contains("cannot connect"));
      assertThat(camera.status().toString()).doesNotContain("s3cret", "driver");
      server().start();
      double restartedS = CLOCK.getAsDouble();

      assertThat(last(watch(camera, all -> last(all).arrivedS() > restartedS)).tick() * TICK_S)
          .isGreaterThan(restartedS - TICK_S);
    }
  }

  @Test
  void aNewSizeComesThroughAndTheTapCanBeDecodedByItself(@TempDir Path folder) throws Exception {
    List<CodedPicture> coded = new CopyOnWriteArrayList<>();
    try (LiveCamera camera = camera(server().url("rtsp", "s3cret", "/resizing"), 0, PATIENT_S)) {
      camera.tap(coded::add);
      watch(camera, all -> all.stream().map(Seen::height).distinct().count() == 2);
      assertThat(camera.status().count(CameraCount.RESIZED)).isPositive();
    }
    assertThat(coded.get(0).key()).isTrue();
    assertThat(PlayedFileTest.picturesIn(coded.subList(0, 5), folder)).isEqualTo(5);
  }

  @Test
  void aWrongPasswordAndAWrongPathSayWhatToMend() throws Exception {
    try (LiveCamera locked = camera(server().url("rtsp", "gue55", "/cab"), 0, PATIENT_S);
        LiveCamera astray = camera(server().url("rtsp", "s3cret", "/pw=s3cret"), 0, PATIENT_S)) {
      await("the refusal", () -> problem(locked).contains("refuses the login"));
      await("the wrong path", () -> problem(astray).contains("no stream at this path"));
      assertThat(locked.status() + " " + astray.status()).doesNotContain("gue55", "s3cret");
    }
  }

  @Test
  void aRedirectionIsNotFollowed() throws Exception {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (var configured = new ServerSocket(0, 1, loopback);
        var other = new ServerSocket(0, 1, loopback);
        LiveCamera camera = camera("rtsp://127.0.0.1:" + configured.getLocalPort(), 0, PATIENT_S);
        Socket client = configured.accept()) {
      var request =
          new BufferedReader(
              new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
      assertThat(request.readLine()).startsWith("OPTIONS");
      String reply =
          "RTSP/1.0 302 Moved\r\nCSeq: 1\r\nLocation: rtsp://127.0.0.1:"
              + other.getLocalPort()
              + "/\r\n\r\n";
      client.getOutputStream().write(reply.getBytes(StandardCharsets.US_ASCII));

      await("the refusal", () -> problem(camera).contains("redirects"));
      other.setSoTimeout(100);
      assertThatThrownBy(other::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }
}
