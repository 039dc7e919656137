package lineside.training.lamps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import lineside.per.internal.lamps.LampGrid;
import lineside.training.crops.Dice;
import lineside.training.crops.LampCrops;
import lineside.training.crops.Photos;
import lineside.training.crops.Truth;
import lineside.training.network.Architecture;
import lineside.training.network.Batch;
import lineside.training.network.Course;
import lineside.training.network.TorchNetwork;
import lineside.training.network.Weights;

/**
 * Teaches the lamp network. Nearly all of any crop is easy, so each batch is a few new crops and
 * many small windows around the places that the network got wrong before.
 */
public final class LampCourse implements Course {
  /** With fewer than 16 pictures, PyTorch leaves its fast convolution and warns at every step. */
  private static final int NEW_CROPS = 16;

  private static final int NEW_WINDOW_PX = 96;
  private static final int REPEATS = 48;
  private static final int REPEAT_WINDOW_PX = 56;
  private static final int JITTER_PX = 10;
  private static final int REMEMBERED = 40_000;

  /** Repeating starts when there are so many places to choose from. */
  private static final int FIRST_REPEAT = 300;

  /** A place that is wrong beyond this is no likelier to return: its label may be at fault. */
  private static final double HARDEST = 2;

  private static final double EASIEST = 0.04;

  /** A place in a crop, and how wrong the network was there the last time. */
  private static final class Lesson {
    final LampCrops.Crop crop;
    final double x;
    final double y;
    double loss;
    int repeats;

    Lesson(LampCrops.Crop crop, double x, double y, double loss) {
      this.crop = crop;
      this.x = x;
      this.y = y;
      this.loss = loss;
    }
  }

  /** A square part of a crop. */
  private record Window(LampCrops.Crop crop, int left, int top, int side, boolean mirrored) {
    Truth truth() {
      return crop.truth().mapped(mirrored ? -1 : 1, 1, mirrored ? left + side : -left, -top);
    }
  }

  private final LampCrops crops;
  private final Dice dice;
  private final List<Lesson> remembered = new ArrayList<>();
  private int learned;

  /** Draws its crops from the photographs and the seed. */
  public LampCourse(Photos photos, long seed) {
    dice = new Dice(seed);
    crops = new LampCrops(photos, dice);
  }

  @Override
  public Architecture architecture() {
    return LampArchitecture.LAYERS;
  }

  @Override
  public Weights untrained(long seed) {
    Weights weights = Weights.random(architecture(), seed);
    // About one cell in 400 holds anything.
    weights.get("output.bias")[LampGrid.LAMP] = -6;
    weights.get("output.bias")[LampGrid.HEAD] = -6;
    return weights;
  }

  @Override
  public Weights teach(TorchNetwork network, DoubleConsumer lossOnNewCrop) {
    int slack = LampCrops.SIDE - NEW_WINDOW_PX;
    List<Window> fresh =
        Stream.generate(
                () ->
                    new Window(
                        crops.next(),
                        dice.count(0, slack),
                        dice.count(0, slack),
                        NEW_WINDOW_PX,
                        false))
            .limit(NEW_CROPS)
            .toList();
    Weights gradients =
        gradients(
            network,
            fresh,
            (loss, i) -> {
              lossOnNewCrop.accept(loss.total());
              Window window = fresh.get(i);
              loss.hardestPlaces(EASIEST)
                  .forEach(
                      place ->
                          remember(
                              new Lesson(
                                  window.crop,
                                  window.left + place.x(),
                                  window.top + place.y(),
                                  place.loss())));
            });
    if (remembered.size() >= FIRST_REPEAT) {
      List<Lesson> lessons = Stream.generate(this::hard).limit(REPEATS).toList();
      List<Window> windows =
          lessons.stream()
              .map(
                  lesson ->
                      new Window(
                          lesson.crop,
                          start(lesson.x),
                          start(lesson.y),
                          REPEAT_WINDOW_PX,
                          dice.chance(0.5)))
              .toList();
      gradients.add(gradients(network, windows, (loss, i) -> lessons.get(i).loss = loss.total()));
    }
    return gradients;
  }

  private Weights gradients(
      TorchNetwork network, List<Window> windows, ObjIntConsumer<LampLoss> results) {
    int side = windows.get(0).side;
    var batch = new Batch(windows.size(), side);
    for (int i = 0; i < windows.size(); i++) {
      Window window = windows.get(i);
      batch.set(
          i, window.crop.pixels().window(window.left, window.top, side, window.mirrored, dice));
    }
    return network.gradients(
        batch,
        output -> {
          float[] gradient = new float[output.length];
          for (int i = 0; i < windows.size(); i++) {
            var loss =
                new LampLoss(
                    output, gradient, i * output.length / windows.size(), side / LampGrid.CELL_PX);
            loss.against(windows.get(i).truth());
            results.accept(loss, i);
          }
          return gradient;
        });
  }

  private int start(double centre) {
    int start = (int) (centre + dice.around(JITTER_PX)) - REPEAT_WINDOW_PX / 2;
    int last = LampCrops.SIDE - REPEAT_WINDOW_PX;
    // Near the crop's edge the place must still fall anywhere within a cell.
    return Math.max(dice.count(0, 3), Math.min(last - dice.count(0, 3), start));
  }

  private void remember(Lesson lesson) {
    if (learned < REMEMBERED) {
      remembered.add(lesson);
    } else {
      remembered.set(learned % REMEMBERED, lesson);
    }
    learned++;
  }

  private Lesson hard() {
    while (true) {
      Lesson lesson = dice.pick(remembered);
      if (dice.chance(
          Math.min(HARDEST, lesson.loss + EASIEST) / HARDEST / Math.sqrt(1 + lesson.repeats))) {
        lesson.repeats++;
        return lesson;
      }
    }
  }
}
