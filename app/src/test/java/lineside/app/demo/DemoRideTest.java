package lineside.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.app.Cli;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.localization.Estimate;
import lineside.localization.Journey;
import lineside.localization.Localizer;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.maps.Navigation;
import lineside.maps.file.MapFile;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.video.VideoSource;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's files, read back by the readers that users' files go through. */
class DemoRideTest {
  private static DemoRide ride;
  private static DigitalMap map;

  @BeforeAll
  static void filmAPictureEveryTenSeconds(@TempDir Path folder) {
    ride = DemoRide.write(folder.resolve("ride"), 0.1, new PrintWriter(new StringWriter()));
    map = MapFile.read(ride.map());
  }

  @Test
  void theVideoStartsWithTheLogAndFitsTheCamera() {
    try (var video = VideoSource.open(ride.video())) {
      assertThat(video.info().start()).contains(PositionLog.read(ride.positions()).start());
      assertThat(CameraFile.read(ride.camera(), video.info()).lens().fx())
          .isEqualTo(DemoCamera.OPTICS.fx());
      video.skipTo(Double.POSITIVE_INFINITY);
      assertThat(video.framesPassed()).isEqualTo((long) (DemoDrive.drive().journey().endS() / 10));
    }
  }

  @Test
  void aUsersOwnRecordingIsNotReplaced(@TempDir Path out) throws IOException {
    Path own =
        Files.writeString(Files.createDirectory(out.resolve("ride")).resolve("cab.mp4"), "mine");

    Cli demo = Cli.run("demo", "--out", out);

    assertThat(demo.status()).isEqualTo(2);
    assertThat(demo.err()).contains("cab.mp4", "another --out");
    assertThat(own).hasContent("mine");
  }

  @Test
  void theImportedMapHasEveryFrameWhereItStands() {
    Scene truth = DemoLine.scene(0);

    Scene mapped = DemoLine.SURVEY.scene(map, id -> Display.DARK);

    assertThat(mapped.frames()).hasSameSizeAs(truth.frames());
    for (SceneFrame frame : mapped.frames()) {
      SceneFrame real =
          truth.frames().stream()
              .filter(it -> it.signal().equals(frame.signal()))
              .findFirst()
              .orElseThrow();
      assertThat(frame.centre().position().distanceTo(real.centre().position()))
          .as(frame.signal())
          .isLessThan(0.05);
    }
  }

  @Test
  void theNmeaLogPutsTheTrainOnItsTrackWithinTheStatedBounds() {
    PositionLog log = PositionLog.read(ride.positions());
    Journey journey = Journey.find(map, log.fixes()).orElseThrow();
    Localizer localizer = Localizer.along(journey, 0);
    var truth = DemoDrive.drive().journey();

    assertThat(log.warnings()).isEmpty();
    assertThat(journey.warnings()).isEmpty();
    for (var fix : log.fixes()) {
      double timeS = fix.secondsSince(DemoRide.START);
      localizer.add(timeS, fix);
      Optional<Navigation> navigation = localizer.advanceTo(timeS).map(Estimate::navigation);
      if (timeS > 2) {
        assertThat(navigation.orElseThrow().reliable()).as("at %.1f s", timeS).isTrue();
        assertThat(navigation.orElseThrow().position().track().id()).isEqualTo(DemoLine.OWN_TRACK);
        assertThat(navigation.orElseThrow().position().offsetM())
            .isCloseTo(
                truth.at(timeS).distanceM(), within(navigation.orElseThrow().uncertaintyM()));
      }
    }
  }

  @Test
  void bothBalisesAreLoggedShapedAsTheTrainPassesThem() throws IOException {
    List<String> rows = Files.readAllLines(ride.balises());

    assertThat(rows).hasSize(3);
    for (int position = 0; position < 2; position++) {
      String[] cells = rows.get(position + 1).split(",", -1);
      assertThat(DemoDrive.drive().journey().at(Double.parseDouble(cells[0])).distanceM())
          .isCloseTo(DemoLine.BALISE_GROUP_M + 3 * position, within(0.2));
      assertThat(cells[1].length()).as("341 or 1023 bits").isIn(86, 256);
      assertThat(BaliseLog.read(cells[1]).orElseThrow().position()).isEqualTo(position);
    }
  }
}
