package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.app.Cli;
import lineside.app.live.config.ChainConfig;
import lineside.app.live.config.LiveConfig;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.camera.CameraFile;
import lineside.scv.ConfidenceRule;
import lineside.signalling.c39.ActiveCab;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveConfigTest {
  private static final String LEAST =
      """
      version: 1
      map: line.map
      cameras: {a: {source: "rtsp://operator:secret@127.0.0.1/cab", calibration: camera.yaml}}
      gnss: {source: "udp://0"}
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void layTheLine() {
    ShortLine.write(folder);
  }

  @Test
  void fourKeysAreEnoughAndPathsStartAtTheFile() {
    LiveConfig config = read(LEAST);

    assertThat(config.out()).isEqualTo(folder.resolve("lineside-live"));
    assertThat(config.web().orElseThrow().address()).hasToString("127.0.0.1:4700");
    ChainConfig chain = config.chain().orElseThrow();
    assertThat(chain.recording().orElseThrow().folder())
        .isEqualTo(config.out().resolve("recording"));
    assertThat(chain.setup().startOfMission()).contains(new Input.DeskOpened(Cab.A));
    assertThat(config.driver().standIn()).isEmpty();
  }

  @Test
  void thePageIsNamedAfterTheFileUnlessItHasATitle() {
    assertThat(read(LEAST).web().orElseThrow().title()).endsWith(".yaml");
    assertThat(read(LEAST + "web: {title: Unit 12}").web().orElseThrow().title())
        .isEqualTo("Unit 12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{source: \"rtsp://operator:secret@127.0.0.1/cab, calibration: camera.yaml}",
        "{source: rtsp://operator:secret@127.0.0.1/cab calibration: camera.yaml}",
        "{source:rtsp://operator:secret@127.0.0.1/cab, calibration: camera.yaml}",
        "{source: \"rtps://operator:secret@127.0.0.1/cab\", calibration: camera.yaml}",
        "{source: \"rtsp//operator:secret@127.0.0.1/cab\", calibration: camera.yaml}",
        "{calibration: \"rtsp://operator:secret@127.0.0.1/cab\", source: camera.yaml}",
        "\"rtsp://operator:secret@127.0.0.1/cab\""
      })
  void aMistakeBesideACamerasPasswordDoesNotPrintIt(String camera) {
    assertThatThrownBy(() -> read(LEAST.replaceAll("cameras: .*", "cameras:\n  a: " + camera)))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("secret");
  }

  @Test
  void theConverterAndPerGetTheirSettings() {
    AtomicFile.write(folder.resolve("profile.yaml"), "version: 1\nproceed_score: 0.93\n");

    LiveConfig config =
        read(
            LEAST
                + """
                confidence: profile.yaml
                converter: {validity_s: 3, confirm_s: 8, confidence_rule: both, expected_at: [A]}
                driver: {cab: b, start_of_mission: page}
                recording: false
                web: false
                """);

    assertThat(config.perception().orElseThrow().confidence().proceedScore()).isEqualTo(0.93);
    ChainConfig chain = config.chain().orElseThrow();
    assertThat(chain.setup().converter().validityS()).isEqualTo(3);
    assertThat(chain.setup().converter().confirmationS()).isEqualTo(8);
    assertThat(chain.setup().converter().rule()).isEqualTo(ConfidenceRule.BOTH);
    assertThat(chain.setup().leadingCab()).isEqualTo(Cab.B);
    assertThat(chain.setup().startOfMission()).isEmpty();
    assertThat(chain.recording()).isEmpty();
    assertThat(config.warnings()).anyMatch(it -> it.contains("stays in Staff Responsible"));
  }

  @Test
  void theWarmUpReachesTheCodeOfFullSupervision() {
    var last = DryRun.rehearse(read(LEAST).chain().orElseThrow().setup()).orElseThrow();

    assertThat(last.status().orElseThrow().mode()).isEqualTo(Mode.FS);
  }

  @Test
  void theExampleIsAConfig() throws IOException {
    for (String name : List.of("camera-a.yaml", "camera-b.yaml")) {
      CameraFile.write(folder.resolve(name), ShortLine.CAMERA);
    }
    AtomicFile.write(folder.resolve("train.yaml"), "base: freight\n");

    LiveConfig config =
        read(
            Files.readString(Path.of("../examples/vehicle.yaml")).replace("line.json", "line.map"));

    assertThat(config.perception().orElseThrow().cabs())
        .containsOnlyKeys(ActiveCab.CAB_1, ActiveCab.CAB_2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          recordng: false                            | is unknown; known are
          converter: {validity: 3}                   | validity_s
          converter: {validity_s: 0}                 | converter.validity_s
          converter: {expected_at: [Q]}              | the map has no such signal
          route: nowhere.json                        | a relative path starts at this file
          train: fraight                             | give passenger, freight or a train file
          listen: 4702                               | belongs to the role perception
          perception: {remote: 4702}                 | cameras: belongs in the CONFIG of the box
          vehicle: {listen: "192.0.2.1:4701"}        | vehicle.listen: 192.0.2.1:4701 is not a loopback address
          web: {listen: "0.0.0.0:4700"}              | needs a key
          playback: {balises: line.map}              | only for a ride whose gnss.source is a log
          driver: {start_of_mission: page, staff_responsible_kmh: 60} | the driver enters it
          """)
  void aMistakeIsNamedWithItsMend(String line, String expected) {
    assertThatThrownBy(() -> read(LEAST + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("live.yaml")
        .hasMessageContaining(expected)
        .hasMessageNotContaining("secret");
  }

  @Test
  void anotherVersionOrAnotherKindOfFileIsBadInput() {
    AtomicFile.write(folder.resolve("next.yaml"), LEAST.replace("version: 1", "version: 2"));

    Cli next = Cli.run("live", folder.resolve("next.yaml"));
    Cli camera = Cli.run("live", folder.resolve("camera.yaml"));

    assertThat(next.status()).isEqualTo(2);
    assertThat(next.err()).contains("reads only version 1");
    assertThat(camera.status()).isEqualTo(2);
    assertThat(camera.err()).contains("camera.yaml");
  }

  private static LiveConfig read(String text) {
    AtomicFile.write(folder.resolve("live.yaml"), text);
    return LiveConfig.read(folder.resolve("live.yaml"), Optional.empty());
  }
}
