package lineside.app.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lineside.app.Cli;
import lineside.files.AtomicFile;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.camera.Ray;
import lineside.per.internal.video.Mp4Writer;
import lineside.signalling.geo.GeoPoint;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import lineside.testkit.SharedData;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateTest {
  private static final Instant START = Instant.parse("2025-03-01T10:00:00Z");
  private static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 70).straight(2500).centreline();
  private static final Mount MOUNT = new Mount(3.1, -0.6, 5, -4, 2, 1);
  private static final Lens LENS = Lens.ofFieldOfView(640, 360, 50);

  /** The camera's clock keeps local time, and is 18.4 s slow besides. */
  private static final double OFFSET_S = -3600 + 18.4;

  @TempDir static Path recordings;
  @TempDir Path folder;

  /** Brakes at 1 m/s² from 20 to 10 m/s, 2 s into the video, and holds that speed. */
  private static double distanceM(double timeS) {
    double brakingS = Math.max(0, Math.min(10, timeS - 2));
    return 900 + 20 * timeS - brakingS * brakingS / 2 - 10 * Math.max(0, timeS - 12);
  }

  @BeforeAll
  static void ride() {
    Scene scene =
        Scene.of(
            List.of(SceneTrack.standard(LINE), SceneTrack.standard(LINE.parallel(-4.5))),
            List.of());
    Instant stated = START.minusMillis(Math.round(1000 * OFFSET_S));
    try (var renderer =
            new Renderer(scene, Optics.centred(640, 360, LENS.fx()), Conditions.DAY, 1);
        var writer =
            Mp4Writer.create(recordings.resolve("cab.mp4"), 640, 360, 5, Optional.of(stated));
        var bgr = new Mat()) {
      for (int n = 0; n < 75; n++) {
        var camera =
            LINE.placementAt(distanceM(n / 5.0))
                .moved(0, MOUNT.rightM(), MOUNT.heightM())
                .turned(MOUNT.yawRightDeg(), MOUNT.pitchUpDeg(), MOUNT.rollClockwiseDeg());
        renderer.render(new Shot(n / 5.0, camera, 15), bgr);
        writer.write(bgr, n / 5.0);
      }
      writer.finish();
    }
    log("ride.csv", -40, 60);
    log("later.csv", 20, 100);
  }

  /** Places alone, as a GPX logger gives them. */
  private static void log(String name, int fromS, int toS) {
    Survey earth = new Survey(new GeoPoint(52, 5, 40));
    StringBuilder csv = new StringBuilder("time,latitude,longitude\n");
    for (int timeS = fromS; timeS <= toS; timeS++) {
      GeoPoint at = earth.toEarth(LINE.pointAt(distanceM(timeS)));
      csv.append(
          String.format(
              Locale.ROOT,
              "%s,%.7f,%.7f%n",
              START.plusSeconds(timeS),
              at.latitudeDeg(),
              at.longitudeDeg()));
    }
    AtomicFile.write(recordings.resolve(name), csv.toString());
  }

  private Path out() {
    return folder.resolve("camera.yaml");
  }

  private static Path video() {
    return recordings.resolve("cab.mp4");
  }

  @Test
  void aRideAndItsLogGiveTheMountAndTheClock() {
    Cli run =
        Cli.run(
            "calibrate",
            "--fov",
            50,
            "--video",
            video(),
            "--positions",
            recordings.resolve("ride.csv"),
            "-o",
            out());
    assertThat(run.status()).as(run.toString()).isZero();
    Camera camera = CameraFile.read(out());
    assertThat(camera.mount().heightM()).isCloseTo(MOUNT.heightM(), within(0.08));
    assertThat(camera.mount().rightM()).isCloseTo(MOUNT.rightM(), within(0.08));
    assertThat(camera.mount().yawRightDeg()).isCloseTo(MOUNT.yawRightDeg(), within(0.2));
    assertThat(camera.mount().pitchUpDeg()).isCloseTo(MOUNT.pitchUpDeg(), within(0.2));
    assertThat(camera.mount().rollClockwiseDeg()).isCloseTo(MOUNT.rollClockwiseDeg(), within(0.5));
    assertThat(camera.clockOffsetS()).isCloseTo(OFFSET_S, within(0.2));
    assertThat(run.out()).contains("95 % of pictures within", "clock_offset_s", "+/-");
  }

  @Test
  void aLogOfAnotherTimeLeavesTheClockAsItWas() {
    CameraFile.write(out(), new Camera(LENS, MOUNT, 7));
    Cli run =
        Cli.run(
            "calibrate",
            "--camera",
            out(),
            "--keep-mount",
            "--video",
            video(),
            "--positions",
            recordings.resolve("later.csv"),
            "-o",
            out());
    assertThat(run.status()).as(run.toString()).isEqualTo(1);
    assertThat(run.out()).contains("Not determined");
    assertThat(CameraFile.read(out()).clockOffsetS()).isEqualTo(7);
    assertThat(CameraFile.read(out()).mount()).isEqualTo(MOUNT);
  }

  @Test
  void aChessboardVideoGivesTheLens() {
    Path board = Chessboard.film(folder.resolve("board.mp4"), 12, 32);
    Cli run = Cli.run("calibrate", "--chessboard", board, "-o", out());

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).contains("from 12 views", "at 5.50 s", "54 corners");
    Lens lens = CameraFile.content(out()).lens();
    assertThat(lens.fx()).isCloseTo(Chessboard.FOCAL_PX, within(3.0));
    assertThat(new Pixel(lens.cx(), lens.cy()).distanceTo(new Pixel(Chessboard.CX, Chessboard.CY)))
        .isLessThan(3);
    assertThat(lens.project(new Ray(0.5, 0)).x() - lens.cx())
        .isCloseTo(Chessboard.FOCAL_PX * 0.5 * (1 + Chessboard.K1 * 0.25), within(1.5));
  }

  @Test
  void aBoardThatIsNeverTiltedOrTheWrongFilmIsRefused() {
    Path flat = Chessboard.film(folder.resolve("flat.mp4"), 5, 0);
    assertRefused(Cli.run("calibrate", "--chessboard", flat, "-o", out()), "tilt it");
    assertRefused(Cli.run("calibrate", "--fov", 60, "--video", flat, "-o", out()), "own rails");
    Path once = Chessboard.film(folder.resolve("once.mp4"), 1, 30);
    assertRefused(Cli.run("calibrate", "--chessboard", once, "-o", out()), "in 1 different");
  }

  @Test
  void badUsageIsNamed() {
    assertRefused(Cli.run("calibrate", "--video", video(), "-o", out()), "exactly one of");
    assertRefused(Cli.run("calibrate", "--fov", 50, "-o", out()), "--video");
    assertRefused(Cli.run("calibrate", "--fov", 180, "--video", video(), "-o", out()), "--fov");
    assertRefused(
        Cli.run("calibrate", "--fov", 50, "--video", video(), "--gauge", 1435, "-o", out()),
        "--gauge");
    assertRefused(
        Cli.run("calibrate", "--fov", 50, "--video", video(), "-o", video()), "overwrite");
    assertRefused(
        Cli.run("calibrate", "--fov", 50, "--video", "none.mp4", "-o", out()), "none.mp4");
  }

  private void assertRefused(Cli run, String message) {
    assertThat(run.status()).as(run.toString()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out()).doesNotExist();
  }

  /** Its labels have the camera 3.01 m up and 0.48 m right, panning from -23 to -14 degrees. */
  @Test
  void theHandHeldCameraInMadridIsFoundAndItsPanAllowedFor() {
    Path video = SharedData.path("data/rides/madrid/cab.mp4");
    assertThat(
            Cli.run("calibrate", "--fov", 72, "--gauge", 1.668, "--video", video, "-o", out())
                .status())
        .isZero();
    Mount mount = CameraFile.read(out()).mount();
    assertThat(mount.heightM()).isCloseTo(3.01, within(0.1));
    assertThat(mount.rightM()).isCloseTo(0.48, within(0.1));
    assertThat(mount.yawRightDeg()).isBetween(-23.0, -14.0);
    assertThat(mount.uncertaintyDeg()).isBetween(6.0, 10.0);
  }
}
