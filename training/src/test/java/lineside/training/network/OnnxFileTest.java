package lineside.training.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import lineside.files.BadInputException;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.Network;
import lineside.models.Tensor;
import lineside.per.internal.lamps.IndicatorGrid;
import lineside.per.internal.lamps.LampGrid;
import lineside.training.crops.Dice;
import lineside.training.crops.LampCrops;
import lineside.training.crops.Photos;
import lineside.training.indicators.IndicatorCourse;
import lineside.training.lamps.LampArchitecture;
import org.junit.jupiter.api.Test;

class OnnxFileTest {
  private static final Path NAME = Path.of("test.onnx");

  @Test
  void bothEnginesGiveTheSameOutputForTheShippedLampNetwork() {
    assertEnginesAgree(LampArchitecture.LAYERS, ModelKind.LAMPS, LampCrops.SIDE, LampGrid.CHANNELS);
  }

  @Test
  void bothEnginesGiveTheSameOutputForTheShippedIndicatorNetwork() {
    assertEnginesAgree(
        new IndicatorCourse(new Photos(), 1).architecture(),
        ModelKind.INDICATORS,
        IndicatorGrid.SIDE_PX,
        IndicatorGrid.CHANNELS);
  }

  @Test
  void theShippedModelIsWhatTheWriterMakesOfItsWeights() {
    byte[] shipped = Models.shipped().read(ModelKind.LAMPS).onnx();
    Weights weights = OnnxFile.read(LampArchitecture.LAYERS, shipped, NAME);
    assertThat(OnnxFile.write(LampArchitecture.LAYERS, weights)).isEqualTo(shipped);
  }

  @Test
  void trainingCannotGoOnFromAnotherNetwork() {
    byte[] other = Models.shipped().read(ModelKind.INDICATORS).onnx();
    assertThatThrownBy(() -> OnnxFile.read(LampArchitecture.LAYERS, other, NAME))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("of another size");
  }

  private static void assertEnginesAgree(
      Architecture architecture, ModelKind kind, int side, int channels) {
    byte[] onnx = Models.shipped().read(kind).onnx();
    var dice = new Dice(5);
    byte[] picture =
        new LampCrops(new Photos(), dice).next().pixels().window(0, 0, side, false, dice);
    var batch = new Batch(1, side);
    batch.set(0, picture);
    float[] expected =
        new TorchNetwork(architecture, OnnxFile.read(architecture, onnx, NAME)).predict(batch);
    try (Network network = Network.load(NAME, onnx, 1)) {
      Tensor actual =
          network.run(
              ByteBuffer.allocateDirect(picture.length).put(picture).flip(), side, side, channels);
      assertThat(actual.rows() * actual.columns() * channels).isEqualTo(expected.length);
      for (int i = 0; i < expected.length; i++) {
        int cell = i / channels;
        assertThat(actual.at(i % channels, cell / actual.columns(), cell % actual.columns()))
            .isCloseTo(expected[i], within(2e-3f));
      }
    }
  }
}
