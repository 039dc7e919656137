package lineside.app.demo;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lineside.files.AtomicFile;
import lineside.per.internal.camera.CameraFile;
import lineside.simulator.render.Optics;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.train.Journey;
import lineside.simulator.train.Motion;

/**
 * A ride of any length for measuring {@code live}, at 1080p and 25 pictures a second. Its straight
 * line has a clear signal every 200 m, so PER is never idle, and one block's video loops while the
 * positions run on.
 */
final class BenchmarkRide {
  private static final Optics OPTICS = DemoCamera.OPTICS.scaled(2);
  private static final double PICTURES_PER_S = 25;
  private static final double BLOCK_M = 200;

  /** Within the speed of Staff Responsible. */
  private static final double SPEED_MPS = 10;

  private static final double START_M = 215;
  private static final double BEYOND_M = 1500;
  private static final double NEIGHBOUR_RIGHT_M = -4.5;

  private BenchmarkRide() {}

  static DemoRide write(Path folder, double seconds, PrintWriter err) {
    var ride = new DemoRide(folder);
    String before = ride.claimFolder();
    double runM = SPEED_MPS * seconds;
    Centreline line = line(START_M + runM + BEYOND_M);
    List<String> features = new ArrayList<>();
    features.add(DemoSite.track(DemoLine.OWN_TRACK, line));
    features.add(DemoSite.track(DemoLine.OTHER_TRACK, line.parallel(NEIGHBOUR_RIGHT_M)));
    signals(line).forEach(it -> features.add(DemoSite.signal(it, line.placementAt(it.offsetM()))));
    ride.writeMap(DemoSite.collection(features));
    CameraFile.write(ride.camera(), DemoCamera.asMeasured(OPTICS));
    var journey = new Journey(List.of(motion(0), motion(seconds + BLOCK_M / SPEED_MPS)));
    AtomicFile.write(
        ride.positions(), DemoLogs.nmea(line, journey, GnssErrors.OPEN_SKY, DemoRide.START));
    ride.filmUnlessThere(block(), before, err);
    return ride;
  }

  private static DemoVideo.Film block() {
    Centreline line = line(START_M + BLOCK_M + BEYOND_M);
    List<SceneFrame> frames =
        signals(line).stream()
            .map(
                signal ->
                    SceneFrame.beside(
                        signal.id(),
                        DemoLine.HEAD,
                        line.placementAt(signal.offsetM()),
                        signal.mounting().offsetM,
                        signal.mounting().heightM,
                        Display.named(signal.aspect())))
            .toList();
    return new DemoVideo.Film(
        Scene.of(
            List.of(
                SceneTrack.standard(line), SceneTrack.standard(line.parallel(NEIGHBOUR_RIGHT_M))),
            frames),
        OPTICS,
        timeS -> DemoCamera.shot(line, motion(timeS)),
        PICTURES_PER_S,
        BLOCK_M / SPEED_MPS);
  }

  private static Motion motion(double timeS) {
    return new Motion(timeS, START_M + SPEED_MPS * timeS, SPEED_MPS, 0);
  }

  private static Centreline line(double lengthM) {
    return new LinePlan(Vec3.ORIGIN, 0).straight(lengthM).centreline();
  }

  private static List<DemoLine.Signal> signals(Centreline line) {
    return IntStream.range(1, (int) (line.lengthM() / BLOCK_M))
        .mapToObj(
            i ->
                new DemoLine.Signal(
                    "S" + i,
                    DemoLine.OWN_TRACK,
                    i * BLOCK_M,
                    true,
                    DemoLine.Mounting.MAST,
                    "clear"))
        .toList();
  }
}
