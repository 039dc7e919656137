package lineside.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import lineside.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelsTest {
  @TempDir Path folder;

  @Test
  void theShippedModelsAreUnderTenMegabytesAndSayHowTheyWereMade() {
    int bytes = 0;
    for (ModelKind kind : ModelKind.values()) {
      StoredModel model = Models.shipped().read(kind);
      bytes += model.onnx().length;
      assertThat(model.card().get("training").items().get(0).get("command").text())
          .contains("--seed");
    }
    assertThat(bytes).isLessThan(10_000_000);
  }

  @Test
  void aFolderOverridesOnlyTheModelsThatItHolds() throws IOException {
    save(new byte[] {1, 2, 3}, 1);
    assertThat(Models.in(folder).read(ModelKind.LAMPS).threshold("red")).isEqualTo(0.25);
    assertThat(Models.in(folder).read(ModelKind.INDICATORS).onnx())
        .isEqualTo(Models.shipped().read(ModelKind.INDICATORS).onnx());
  }

  @Test
  void aFolderWithoutModelsIsNotTakenForTheShippedOnes() {
    assertThatThrownBy(() -> Models.in(folder)).hasMessageContaining("lamps.onnx");
  }

  @Test
  void aModelUnderAnothersCardIsRefused() throws IOException {
    save(new byte[] {1, 2, 3}, 1);
    Files.write(folder.resolve("lamps.onnx"), new byte[] {4});
    assertThatThrownBy(() -> Models.in(folder).read(ModelKind.LAMPS))
        .hasMessageContaining("sha256");
  }

  @Test
  void aCardOfALaterVersionIsRefused() throws IOException {
    save(new byte[] {1}, 2);
    assertThatThrownBy(() -> Models.in(folder).read(ModelKind.LAMPS)).hasMessageContaining("newer");
  }

  @Test
  void aProviderThatTheRuntimeLacksIsRefusedWithThoseThatItHas() {
    assertThat(Provider.available()).contains(Provider.CPU);
    assertThatThrownBy(() -> Models.shipped().on(Provider.TENSORRT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("tensorrt", "only cpu", "LINESIDE_CLASSPATH");
  }

  @Test
  void aProviderThatCannotStartIsNamedAndNotReplacedByTheCpu() {
    StoredModel model = Models.shipped().read(ModelKind.LAMPS);
    assertThatThrownBy(() -> Network.load(model.file(), model.onnx(), 1, Provider.CUDA))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cuda cannot start");
  }

  @Test
  void aFileThatIsNoModelIsNamed() {
    assertThatThrownBy(() -> Network.load(Path.of("notes.onnx"), new byte[] {1, 2, 3}, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("notes.onnx");
  }

  @Test
  void aModelForAnotherJobIsNamed() {
    StoredModel model = Models.shipped().read(ModelKind.LAMPS);
    try (Network network = Network.load(model.file(), model.onnx(), 1)) {
      assertThatThrownBy(() -> network.run(ByteBuffer.allocateDirect(16 * 16 * 3), 16, 16, 46))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("46 channels");
    }
  }

  @Test
  void aPictureLeavesNothingBehindInTheEngine() throws JMException {
    StoredModel model = Models.shipped().read(ModelKind.LAMPS);
    try (Network network = Network.load(model.file(), model.onnx(), 1)) {
      long before = liveManagers();
      for (int i = 0; i < 100; i++) {
        assertThatThrownBy(() -> network.run(ByteBuffer.allocateDirect(16 * 16 * 3), 16, 16, 46))
            .hasMessageContaining("46 channels");
      }

      assertThat(before).isPositive();
      assertThat(liveManagers()).isLessThan(before + 10);
    }
  }

  private static long liveManagers() throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
    return histogram
        .toString()
        .lines()
        .filter(line -> line.contains("OrtNDManager"))
        .mapToLong(line -> Long.parseLong(line.strip().split(" +", -1)[1]))
        .sum();
  }

  private void save(byte[] onnx, int version) throws IOException {
    Files.write(folder.resolve("lamps.onnx"), onnx);
    Files.writeString(
        folder.resolve("lamps.json"),
        """
        {"version": %d, "model": "lamps", "sha256": "%s", "thresholds": {"red": 0.25}}"""
            .formatted(version, StoredModel.checksum(onnx)));
  }
}
