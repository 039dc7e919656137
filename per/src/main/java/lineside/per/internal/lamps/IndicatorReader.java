package lineside.per.internal.lamps;

import static org.bytedeco.opencv.global.opencv_imgproc.getRectSubPix;

import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import lineside.models.Tensor;
import lineside.per.internal.lamps.IndicatorReading.Reason;
import lineside.signalling.internal.frame.Indicator;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point2f;
import org.bytedeco.opencv.opencv_core.Size;

/** Reads speed and direction indicators with their network. One thread at a time may use it. */
public final class IndicatorReader implements AutoCloseable {
  /** The height of a display whose character is 5 to 6 px high. */
  private static final double SMALLEST_PX = 7;

  private final double litThreshold;
  private final double darkThreshold;
  private final double otherColourThreshold;
  private final PictureFeed feed;
  private final Mat square = new Mat();
  private final Mat scaled = new Mat();

  private IndicatorReader(StoredModel model) {
    litThreshold = model.threshold("lit");
    darkThreshold = model.threshold("dark");
    otherColourThreshold = model.threshold("other_colour");
    feed = new PictureFeed(model, IndicatorGrid.CHANNELS, 1);
  }

  /** A reader on one thread. */
  public static IndicatorReader load(Models models) {
    return new IndicatorReader(models.read(ModelKind.INDICATORS));
  }

  /**
   * Reads one display.
   *
   * @param region should reach 0.4 of the display's height beyond it on every side
   * @param frame where the whole display is expected in the region, to a quarter of its size
   */
  public IndicatorReading read(Mat region, Box frame, Indicator indicator) {
    PictureFeed.requireBgr(region);
    if (!(frame.height() >= SMALLEST_PX)) {
      return new IndicatorReading.Unreadable(Reason.TOO_SMALL);
    }
    var whole = new Box(0, 0, region.cols(), region.rows());
    if (!whole.contains(frame.x(), frame.y())
        || !whole.contains(frame.x() + frame.width(), frame.y() + frame.height())) {
      return new IndicatorReading.Unreadable(Reason.OUT_OF_VIEW);
    }
    int side = (int) Math.round(IndicatorGrid.CONTEXT * frame.longerSide());
    try (var size = new Size(side, side);
        var centre = new Point2f((float) frame.centre().x(), (float) frame.centre().y())) {
      getRectSubPix(region, size, centre, square);
    }
    PictureFeed.scale(square, scaled, IndicatorGrid.SIDE_PX, IndicatorGrid.SIDE_PX);
    return decide(feed.run(scaled, 1), indicator);
  }

  private IndicatorReading decide(Tensor output, Indicator indicator) {
    int[] choices = IndicatorGrid.choices(indicator.showsDigits());
    double[] shares = output.softmax(0, 0, choices);
    int best = Tensor.largest(shares);
    if (choices[best] == IndicatorGrid.NO_CHARACTER) {
      return new IndicatorReading.Unreadable(Reason.NO_CHARACTER);
    }
    boolean dark = choices[best] == IndicatorGrid.DARK;
    if (!(shares[best] >= (dark ? darkThreshold : litThreshold))) {
      return new IndicatorReading.Unreadable(Reason.AMBIGUOUS);
    }
    if (dark) {
      return new IndicatorReading.Dark(shares[best]);
    }
    double white = output.softmax(0, 0, IndicatorGrid.WHITE, IndicatorGrid.WHITE + 1)[0];
    double other =
        switch (indicator.colour()) {
          case WHITE -> 1 - white;
          case YELLOW -> white;
          // The network knows no other colours, so it cannot object.
          case RED, GREEN -> 0;
        };
    return other >= otherColourThreshold
        ? new IndicatorReading.Unreadable(Reason.OTHER_COLOUR)
        : new IndicatorReading.Lit(IndicatorGrid.text(choices[best]), shares[best]);
  }

  @Override
  public void close() {
    feed.close();
    square.close();
    scaled.close();
  }
}
