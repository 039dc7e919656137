package lineside.training.indicators;

import static lineside.training.network.Layer.Convolution.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import lineside.per.internal.lamps.IndicatorGrid;
import lineside.signalling.internal.frame.LampColour;
import lineside.training.crops.Dice;
import lineside.training.crops.IndicatorCrops;
import lineside.training.crops.Photos;
import lineside.training.network.Architecture;
import lineside.training.network.Batch;
import lineside.training.network.Course;
import lineside.training.network.CrossEntropy;
import lineside.training.network.Layer;
import lineside.training.network.TorchNetwork;
import lineside.training.network.Weights;

/** Teaches the indicator network, each crop about three times. */
public final class IndicatorCourse implements Course {
  private static final int BATCH = 48;
  private static final int NEW_PER_BATCH = 16;
  private static final int REMEMBERED = 20_000;

  private static final Architecture LAYERS =
      new Architecture(
          List.of(
              convolution("half", Architecture.INPUT, 3, 32, 4, 2),
              convolution("strokes", "half", 32, 32, 3, 1),
              convolution("quarter", "strokes", 32, 48, 3, 2),
              convolution("parts", "quarter", 48, 48, 3, 1),
              convolution("eighth", "parts", 48, 64, 3, 2),
              convolution("characters", "eighth", 64, 64, 3, 1),
              new Layer.Convolution("whole", "characters", 64, 64, 5, 1, 0, 1),
              convolution("output", "whole", 64, IndicatorGrid.CHANNELS, 1, 1)));

  private final IndicatorCrops crops;
  private final Dice dice;
  private final List<IndicatorCrops.Crop> remembered = new ArrayList<>();
  private final Batch batch = new Batch(BATCH, IndicatorGrid.SIDE_PX);

  /** Draws its crops from the photographs and the seed. */
  public IndicatorCourse(Photos photos, long seed) {
    dice = new Dice(seed);
    crops = new IndicatorCrops(photos, dice);
  }

  @Override
  public Architecture architecture() {
    return LAYERS;
  }

  @Override
  public Weights teach(TorchNetwork network, DoubleConsumer lossOnNewCrop) {
    List<IndicatorCrops.Crop> lessons = new ArrayList<>();
    for (int i = 0; i < BATCH; i++) {
      lessons.add(i < NEW_PER_BATCH ? fresh() : dice.pick(remembered));
      batch.set(i, lessons.get(i).pixels().window(0, 0, IndicatorGrid.SIDE_PX, false, dice));
    }
    return network.gradients(
        batch,
        output -> {
          float[] gradient = new float[output.length];
          for (int i = 0; i < BATCH; i++) {
            double loss = loss(lessons.get(i), output, gradient, i * IndicatorGrid.CHANNELS);
            if (i < NEW_PER_BATCH) {
              lossOnNewCrop.accept(loss);
            }
          }
          return gradient;
        });
  }

  private static double loss(
      IndicatorCrops.Crop crop, float[] output, float[] gradient, int start) {
    if (crop.answer() != IndicatorGrid.DARK && crop.answer() != IndicatorGrid.NO_CHARACTER) {
      int white = start + IndicatorGrid.WHITE;
      CrossEntropy.add(
          output,
          gradient,
          new int[] {white, white + 1},
          crop.colour() == LampColour.WHITE ? white : white + 1,
          0.3);
    }
    int[] choices =
        Arrays.stream(IndicatorGrid.choices(crop.numbers()))
            .map(channel -> start + channel)
            .toArray();
    return CrossEntropy.add(output, gradient, choices, start + crop.answer(), 1);
  }

  private IndicatorCrops.Crop fresh() {
    IndicatorCrops.Crop drawn = crops.next();
    var crop =
        new IndicatorCrops.Crop(
            drawn.pixels().resized(IndicatorGrid.SIDE_PX),
            drawn.numbers(),
            drawn.answer(),
            drawn.colour(),
            drawn.characterPx());
    if (remembered.size() < REMEMBERED) {
      remembered.add(crop);
    } else {
      remembered.set(dice.count(0, REMEMBERED - 1), crop);
    }
    return crop;
  }
}
