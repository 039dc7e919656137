package lineside.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.app.detect.ConfidenceOption;
import lineside.etcs.obu.Retained;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import lineside.models.Models;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Mount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of format version 1 must open for good, so those in stored-1 are never written anew. */
class StoredFormatsTest {
  static final Path STORED = Path.of("src/test/resources/lineside/app/stored-1");

  @TempDir Path dir;

  @Test
  void aMapAndItsRouteOpenWithTheirSignalsAndTelegrams() {
    DigitalMap map = MapFile.read(STORED.resolve("map.json"));
    Route route = RouteFile.read(STORED.resolve("route.json"), map);

    assertThat(route.lengthM()).isCloseTo(3900, within(0.01));
    assertThat(route.vips().stream().map(it -> it.item().id() + "@" + Math.round(it.distanceM())))
        .containsExactly("S1@450", "S2@1050", "S3@1650", "S4@2370", "S5@3030", "S6@3690");
    assertThat(route.vips())
        .allSatisfy(it -> assertThat(it.item().signal()).isPresent())
        .allSatisfy(it -> assertThat(it.item().telegrams().all()).isNotEmpty());
  }

  @Test
  void aCameraOpensWithItsMount() {
    Camera camera = CameraFile.read(STORED.resolve("camera.yaml"));

    assertThat(camera.lens().width()).isEqualTo(960);
    assertThat(camera.lens().fx()).isEqualTo(1450);
    assertThat(camera.mount()).isEqualTo(new Mount(2.8, 0.4, 0.5, -2, 0, 1));
  }

  @Test
  void aConfidenceProfileOpens() {
    var profile = ConfidenceOption.read(STORED.resolve("confidence.yaml"), Models.shipped());

    assertThat(profile.proceedScore()).isEqualTo(0.62);
  }

  @Test
  void theOnBoardsMemoryOpensWhole() throws IOException {
    String text = Files.readString(STORED.resolve("memory.txt"));

    assertThat(Retained.parse(text).toText())
        .contains("level true L1 0", "position true 16397 16.674", "cab A");
  }

  @Test
  void aJuridicalRecordingOpensWhole() throws IOException {
    Cli decoded = Cli.runWithInput(Files.readString(STORED.resolve("ride.jru")), "etcs", "decode");

    assertThat(decoded.status()).isZero();
    assertThat(decoded.out().lines().filter(line -> line.startsWith("25-06-12 09:30:0")))
        .hasSize(22);
    assertThat(decoded.out()).contains("train_data V_MAXTRAIN=32", "17 m from 1/13");
  }

  @Test
  void filesOfALaterVersionAreRefused() throws IOException {
    Path map = later("map.json", "\"version\": ");
    Path camera = later("camera.yaml", "lineside_camera_version: ");
    Path profile = later("confidence.yaml", "version: ");

    assertThatThrownBy(() -> MapFile.read(map))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("map.json", "version");
    assertThatThrownBy(() -> CameraFile.read(camera))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("camera.yaml", "version");
    assertThatThrownBy(() -> ConfidenceOption.read(profile, Models.shipped()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("confidence.yaml", "version");
  }

  private Path later(String name, String key) throws IOException {
    String text = Files.readString(STORED.resolve(name));
    return Files.writeString(dir.resolve(name), text.replace(key + "1", key + "99"));
  }
}
