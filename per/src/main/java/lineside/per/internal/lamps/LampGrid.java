package lineside.per.internal.lamps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lineside.models.Tensor;
import lineside.signalling.internal.frame.LampColour;

/**
 * The layout of the lamp network's output, which training shares. Each cell describes the lamp and
 * the head that are nearest to its centre.
 */
public final class LampGrid {
  /** The side of a cell. */
  public static final int CELL_PX = 4;

  /** The logit of a lit lamp being here. */
  public static final int LAMP = 0;

  /** The colours in the order of their channels. */
  public static final List<LampColour> COLOURS =
      List.of(LampColour.RED, LampColour.YELLOW, LampColour.GREEN, LampColour.WHITE);

  /** The first of the logits of its colour. */
  public static final int COLOUR = 1;

  /** The lamp's x and y from the cell's centre in cells, then the log of its diameter in cells. */
  public static final int LAMP_SHAPE = 5;

  /** The logit of a head being here. */
  public static final int HEAD = 8;

  /** The head's x and y from the cell's centre, then the logs of its width and height. */
  public static final int HEAD_SHAPE = 9;

  /** The unit of a head's shape. */
  public static final int HEAD_UNIT_PX = 16;

  /** The number of channels. */
  public static final int CHANNELS = 13;

  /** The largest lamp that the network knows; larger ones are found in a reduced picture. */
  public static final double MAX_LAMP_PX = 24;

  /** The longer side of the largest head that it knows. */
  public static final double MAX_HEAD_PX = 72;

  private static final int[] COLOUR_CHANNELS = {COLOUR, COLOUR + 1, COLOUR + 2, COLOUR + 3};

  private LampGrid() {}

  /** Everything down to the weak threshold whose cell lies in the box. */
  static Detections decode(Tensor output, Box within, Thresholds thresholds) {
    double weakLogit = Math.log(thresholds.weak / (1 - thresholds.weak));
    List<SeenLamp> lamps = new ArrayList<>();
    List<SeenHead> heads = new ArrayList<>();
    for (int row = 0; row < output.rows(); row++) {
      for (int column = 0; column < output.columns(); column++) {
        boolean lamp = output.at(LAMP, row, column) >= weakLogit;
        boolean head = output.at(HEAD, row, column) >= weakLogit;
        if ((lamp || head) && within.contains(centre(column), centre(row))) {
          if (lamp) {
            lamp(output, row, column, thresholds).ifPresent(lamps::add);
          }
          if (head) {
            head(output, row, column, thresholds).ifPresent(heads::add);
          }
        }
      }
    }
    return new Detections(lamps, heads).distinct();
  }

  /** The x of a column's centre, or the y of a row's. */
  public static double centre(int index) {
    return (index + 0.5) * CELL_PX;
  }

  private static Optional<SeenLamp> lamp(
      Tensor output, int row, int column, Thresholds thresholds) {
    double dx = output.at(LAMP_SHAPE, row, column) * CELL_PX;
    double dy = output.at(LAMP_SHAPE + 1, row, column) * CELL_PX;
    double diameter = Math.exp(output.at(LAMP_SHAPE + 2, row, column)) * CELL_PX;
    // A cell far from the lamp that it describes was never taught whether to fire.
    if (Math.max(Math.abs(dx), Math.abs(dy)) > Math.max(0.7 * CELL_PX, 0.3 * diameter)) {
      return Optional.empty();
    }
    double lit = sigmoid(output.at(LAMP, row, column));
    double[] shares = output.softmax(row, column, COLOUR_CHANNELS);
    return Optional.of(
        thresholds.lamp(
            centre(column) + dx,
            centre(row) + dy,
            diameter,
            Arrays.stream(shares).map(share -> lit * share).toArray()));
  }

  private static Optional<SeenHead> head(
      Tensor output, int row, int column, Thresholds thresholds) {
    Box box =
        Box.around(
            centre(column) + output.at(HEAD_SHAPE, row, column) * HEAD_UNIT_PX,
            centre(row) + output.at(HEAD_SHAPE + 1, row, column) * HEAD_UNIT_PX,
            Math.exp(output.at(HEAD_SHAPE + 2, row, column)) * HEAD_UNIT_PX,
            Math.exp(output.at(HEAD_SHAPE + 3, row, column)) * HEAD_UNIT_PX);
    double score = sigmoid(output.at(HEAD, row, column));
    boolean central =
        Box.around(
                box.centreX(),
                box.centreY(),
                Math.max(1.4 * CELL_PX, 0.4 * box.width()),
                Math.max(1.4 * CELL_PX, 0.4 * box.height()))
            .contains(centre(column), centre(row));
    return central
        ? Optional.of(new SeenHead(box, score, score >= thresholds.head))
        : Optional.empty();
  }

  /** The probability that a logit stands for. */
  public static double sigmoid(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }
}
