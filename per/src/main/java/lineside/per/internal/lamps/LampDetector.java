package lineside.per.internal.lamps;

import java.util.ArrayList;
import java.util.List;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;

/** Finds lit lamps and signal heads with the lamp network. One thread at a time may use it. */
public final class LampDetector implements AutoCloseable {
  /** The network halves the picture three times. */
  private static final int MULTIPLE_PX = 8;

  /** Lamps expected within these diameters are read as they are; others are scaled to them. */
  private static final double SMALLEST_PX = 2.5;

  private static final double LARGEST_PX = 8;
  private static final double MAX_ENLARGEMENT = 1.5;

  /** Each level of the search without a map is so many times smaller than the one before. */
  private static final int LEVEL_STEP = 3;

  private static final int SMALLEST_LEVEL_PX = 16;

  /** Larger pictures go in tiles, which bounds the memory. The margin is the network's reach. */
  private static final int TILE_PX = 1088;

  private static final int TILE_MARGIN_PX = 40;

  /** Bounds the time for a picture that is full of lights. The weakest are left out. */
  private static final int MOST_CANDIDATES = 200;

  private final Thresholds guided;
  private final Thresholds mapFree;
  private final PictureFeed feed;
  private final SecondLook secondLook;
  private final Mat scaled = new Mat();

  private LampDetector(StoredModel model, int threads) {
    this.guided = Thresholds.guided(model);
    this.mapFree = Thresholds.mapFree(model);
    this.feed = new PictureFeed(model, LampGrid.CHANNELS, threads);
    this.secondLook = new SecondLook(feed, mapFree);
  }

  /** A detector on one thread, which is the fastest for regions. */
  public static LampDetector load(Models models) {
    return load(models, 1);
  }

  /** A detector on so many threads, for whole pictures. */
  public static LampDetector load(Models models, int threads) {
    return new LampDetector(models.read(ModelKind.LAMPS), threads);
  }

  /**
   * Everything in a region, weak detections included, in the region's pixels. The region should
   * reach three lamp diameters, and at least 16 px, beyond the head.
   *
   * @param lampDiameterPx the size that the map expects of a lens
   */
  public Detections inRegion(Mat region, double lampDiameterPx) {
    PictureFeed.requireBgr(region);
    if (!(lampDiameterPx > 0)) {
      throw new IllegalArgumentException("the lamp diameter must be positive: " + lampDiameterPx);
    }
    double known = Math.max(SMALLEST_PX, Math.min(LARGEST_PX, lampDiameterPx));
    return atScale(region, Math.min(MAX_ENLARGEMENT, known / lampDiameterPx), guided);
  }

  /**
   * Everything in a small region, enlarged by a factor of up to 4. That parts lamps which share a
   * cell at their own size.
   */
  public Detections enlarged(Mat region, double factor) {
    PictureFeed.requireBgr(region);
    if (!(factor >= 1 && factor <= 4)) {
      throw new IllegalArgumentException("the factor must be 1 to 4: " + factor);
    }
    return atScale(region, factor, guided);
  }

  /** The lamps and heads of any size in a whole picture that pass the operating thresholds. */
  public Detections inPicture(Mat picture) {
    return candidatesInPicture(picture).confident();
  }

  /** The same with the weak detections, for choosing thresholds. */
  public Detections candidatesInPicture(Mat picture) {
    PictureFeed.requireBgr(picture);
    List<Detections> levels = new ArrayList<>(List.of(atScale(picture, 1, mapFree)));
    int side = Math.min(picture.cols(), picture.rows());
    for (int step = LEVEL_STEP; side / step >= SMALLEST_LEVEL_PX; step *= LEVEL_STEP) {
      // What the finer level could see is its to judge: in a reduced picture any red patch is a
      // dot.
      double finer = 0.75 * step / LEVEL_STEP;
      Detections level = atScale(picture, 1.0 / step, mapFree);
      levels.add(
          new Detections(
              level.lamps().stream()
                  .filter(lamp -> lamp.diameterPx() >= finer * LampGrid.MAX_LAMP_PX)
                  .toList(),
              level.heads().stream()
                  .filter(head -> head.box().longerSide() >= finer * LampGrid.MAX_HEAD_PX)
                  .toList()));
    }
    Detections first = Detections.joined(levels).distinct();
    return new Detections(
            first.lamps().stream()
                .limit(MOST_CANDIDATES)
                .map(lamp -> secondLook.at(picture, lamp))
                .toList(),
            first.heads())
        .distinct();
  }

  private Detections atScale(Mat picture, double scale, Thresholds thresholds) {
    int width = (int) Math.max(1, Math.round(picture.cols() * scale));
    int height = (int) Math.max(1, Math.round(picture.rows() * scale));
    if (width == picture.cols() && height == picture.rows()) {
      return tiled(picture, thresholds);
    }
    PictureFeed.scale(picture, scaled, width, height);
    return tiled(scaled, thresholds)
        .mapped((double) picture.cols() / width, (double) picture.rows() / height, 0, 0);
  }

  private Detections tiled(Mat picture, Thresholds thresholds) {
    List<Detections> tiles = new ArrayList<>();
    for (int y = 0; y < picture.rows(); y += TILE_PX) {
      for (int x = 0; x < picture.cols(); x += TILE_PX) {
        int left = Math.max(0, x - TILE_MARGIN_PX);
        int top = Math.max(0, y - TILE_MARGIN_PX);
        int right = Math.min(picture.cols(), x + TILE_PX + TILE_MARGIN_PX);
        int bottom = Math.min(picture.rows(), y + TILE_PX + TILE_MARGIN_PX);
        var own =
            new Box(x - left, y - top, Math.min(TILE_PX, right - x), Math.min(TILE_PX, bottom - y));
        try (var place = new Rect(left, top, right - left, bottom - top);
            var tile = new Mat(picture, place)) {
          tiles.add(
              LampGrid.decode(feed.run(tile, MULTIPLE_PX), own, thresholds).shifted(left, top));
        }
      }
    }
    return tiles.size() == 1 ? tiles.get(0) : Detections.joined(tiles).distinct();
  }

  @Override
  public void close() {
    secondLook.close();
    feed.close();
    scaled.close();
  }
}
