package lineside.training.lamps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.LampGrid;
import lineside.signalling.internal.frame.LampColour;
import lineside.training.crops.Truth;
import lineside.training.network.CrossEntropy;

/**
 * The loss of one crop's output, and its gradient. The cell that holds a lamp's centre must fire;
 * its neighbours may, and must then point at the same lamp; all other cells must not.
 */
final class LampLoss {
  private static final double LAMP_WEIGHT = 1.2;
  private static final double HEAD_WEIGHT = 0.4;

  /** Taking a red for another colour is the one mistake that is dangerous. */
  private static final double RED_WEIGHT = 2;

  /** Places nearer to each other than this are one lesson. */
  private static final double APART_PX = 22;

  /** The centre of a cell, and its loss. */
  record Place(double x, double y, double loss) {}

  private final float[] output;
  private final float[] gradient;
  private final int start;
  private final int cells;
  private final double[] losses;

  /** For the crop of so many cells a side whose values begin at {@code start} in both arrays. */
  LampLoss(float[] output, float[] gradient, int start, int cells) {
    this.output = output;
    this.gradient = gradient;
    this.start = start;
    this.cells = cells;
    this.losses = new double[cells * cells];
  }

  /** Fills in the gradient. */
  void against(Truth truth) {
    Box inside = new Box(0, 0, cells * LampGrid.CELL_PX, cells * LampGrid.CELL_PX).grown(-1);
    truth.doubtLamps(
        lamp ->
            lamp.box().longerSide() > LampGrid.MAX_LAMP_PX + 3
                || !inside.contains(lamp.box().centreX(), lamp.box().centreY()));
    truth.doubtHeads(
        head ->
            head.longerSide() > LampGrid.MAX_HEAD_PX
                || head.overlap(inside) < 0.75
                || !inside.contains(head.centreX(), head.centreY()));
    boolean[] lampDoubts = cellsIn(truth.lampDoubts);
    boolean[] headDoubts = cellsIn(truth.headDoubts);
    for (int cell = 0; cell < cells * cells; cell++) {
      double x = LampGrid.centre(cell % cells);
      double y = LampGrid.centre(cell / cells);
      int at = start + cell * LampGrid.CHANNELS;
      if (!lampCell(truth.lamps, x, y, cell) && !lampDoubts[cell]) {
        losses[cell] += logistic(at + LampGrid.LAMP, false, 1);
      }
      if (!headCell(truth.heads, x, y, at) && !headDoubts[cell]) {
        logistic(at + LampGrid.HEAD, false, HEAD_WEIGHT);
      }
    }
  }

  /** The part of the loss that is about lamps and their colours. */
  double total() {
    return Arrays.stream(losses).sum();
  }

  /** Up to three places whose loss is above the limit, the worst first. */
  List<Place> hardestPlaces(double limit) {
    List<Place> places = new ArrayList<>();
    IntStream.range(0, losses.length)
        .filter(cell -> losses[cell] > limit)
        .mapToObj(
            cell ->
                new Place(
                    LampGrid.centre(cell % cells), LampGrid.centre(cell / cells), losses[cell]))
        .sorted(Comparator.comparingDouble(Place::loss).reversed())
        .forEachOrdered(
            place -> {
              if (places.size() < 3
                  && places.stream()
                      .allMatch(
                          other -> Math.hypot(other.x - place.x, other.y - place.y) > APART_PX)) {
                places.add(place);
              }
            });
    return places;
  }

  private boolean[] cellsIn(List<Box> boxes) {
    boolean[] marked = new boolean[cells * cells];
    for (Box box : boxes) {
      for (int row = Math.max(0, index(box.y()));
          row <= Math.min(cells - 1, index(box.y() + box.height()));
          row++) {
        for (int column = Math.max(0, index(box.x()));
            column <= Math.min(cells - 1, index(box.x() + box.width()));
            column++) {
          marked[row * cells + column] = true;
        }
      }
    }
    return marked;
  }

  private static int index(double px) {
    return (int) Math.floor(px / LampGrid.CELL_PX);
  }

  private static boolean sameCell(double x, double y, Box box) {
    return index(x) == index(box.centreX()) && index(y) == index(box.centreY());
  }

  /** Teaches a cell near a lamp; false if the cell is background. */
  private boolean lampCell(List<Truth.LitLamp> lamps, double x, double y, int cell) {
    int at = start + cell * LampGrid.CHANNELS;
    Truth.LitLamp nearest = null;
    double distance = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (Truth.LitLamp lamp : lamps) {
      double dx = lamp.box().centreX() - x;
      double dy = lamp.box().centreY() - y;
      double away = Math.sqrt(dx * dx + dy * dy);
      second = Math.min(second, Math.max(away, distance));
      if (away < distance) {
        distance = away;
        nearest = lamp;
      }
    }
    if (nearest == null || distance > Math.max(6, 0.7 * nearest.box().longerSide())) {
      return false;
    }
    Box box = nearest.box();
    double diameter = (box.width() + box.height()) / 2;
    boolean central = sameCell(x, y, box) || distance < 0.22 * diameter;
    if (!central && second < distance + 1.5) {
      // Midway between two lamps, a cell would report a third.
      return false;
    }
    double share = 1 / Math.max(1, diameter * diameter / 160);
    double weight = share * (central ? 1 : 0.2);
    if (central) {
      losses[cell] += logistic(at + LampGrid.LAMP, true, LAMP_WEIGHT * share);
    }
    losses[cell] += colour(at + LampGrid.COLOUR, nearest.colour(), weight);
    double precision = weight * Math.min(1, 8 / diameter);
    regress(at + LampGrid.LAMP_SHAPE, (box.centreX() - x) / LampGrid.CELL_PX, precision);
    regress(at + LampGrid.LAMP_SHAPE + 1, (box.centreY() - y) / LampGrid.CELL_PX, precision);
    regress(at + LampGrid.LAMP_SHAPE + 2, Math.log(diameter / LampGrid.CELL_PX), 0.7 * weight);
    return distance < Math.max(4.5, 0.5 * diameter);
  }

  private boolean headCell(List<Box> heads, double x, double y, int at) {
    for (Box head : heads) {
      double reachX = Math.max(LampGrid.CELL_PX, 0.3 * head.width());
      double reachY = Math.max(LampGrid.CELL_PX, 0.3 * head.height());
      double dx = head.centreX() - x;
      double dy = head.centreY() - y;
      if (Math.abs(dx) <= reachX && Math.abs(dy) <= reachY) {
        double weight = HEAD_WEIGHT * LampGrid.CELL_PX * LampGrid.CELL_PX / (reachX * reachY);
        if (Math.abs(dx) <= reachX / 2 && Math.abs(dy) <= reachY / 2) {
          logistic(at + LampGrid.HEAD, true, 2 * weight);
        }
        regress(at + LampGrid.HEAD_SHAPE, dx / LampGrid.HEAD_UNIT_PX, weight);
        regress(at + LampGrid.HEAD_SHAPE + 1, dy / LampGrid.HEAD_UNIT_PX, weight);
        regress(
            at + LampGrid.HEAD_SHAPE + 2,
            Math.log(head.width() / LampGrid.HEAD_UNIT_PX),
            weight / 2);
        regress(
            at + LampGrid.HEAD_SHAPE + 3,
            Math.log(head.height() / LampGrid.HEAD_UNIT_PX),
            weight / 2);
        return true;
      }
    }
    return false;
  }

  private double logistic(int at, boolean wanted, double weight) {
    if (!wanted && output[at] < -14) {
      // Too small to matter, and denormal numbers further on would slow the processor.
      return 0;
    }
    double probability = LampGrid.sigmoid(output[at]);
    gradient[at] = (float) (weight * (probability - (wanted ? 1 : 0)));
    double error = wanted ? 1 - probability : probability;
    return weight * (error < 0.01 ? error : -Math.log(1 - error + 1e-9));
  }

  private double colour(int at, LampColour colour, double weight) {
    int[] channels = IntStream.range(at, at + LampGrid.COLOURS.size()).toArray();
    return CrossEntropy.add(
        output,
        gradient,
        channels,
        at + LampGrid.COLOURS.indexOf(colour),
        weight * (colour == LampColour.RED ? RED_WEIGHT : 1));
  }

  /** The absolute error, rounded off near zero. */
  private void regress(int at, double wanted, double weight) {
    gradient[at] = (float) (weight * Math.max(-1, Math.min(1, (output[at] - wanted) / 0.15)));
  }
}
