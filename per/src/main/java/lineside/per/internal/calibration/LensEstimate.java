package lineside.per.internal.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lineside.per.internal.camera.Distortion;
import lineside.per.internal.camera.Lens;

/**
 * A lens fitted to views of a chessboard.
 *
 * @param errorPx the root mean square distance of the corners from where the lens puts them
 * @param coverage the share of the picture in which corners were seen
 */
public record LensEstimate(
    Lens lens,
    double focalSigmaPx,
    double centreSigmaPx,
    double errorPx,
    double coverage,
    List<ViewError> views) {
  /** Fewer views cannot separate the focal length from the centre. */
  public static final int MIN_VIEWS = 4;

  private static final double OUTLIER_FACTOR = 3;
  private static final double FINE_PX = 0.3;
  private static final int ZONES = 6;

  /** Other tools know the fisheye model less well, so it must be clearly better. */
  private static final double FISHEYE_LEAD = 0.8;

  /** How well one view fits; one that fits far worse than the others is not used. */
  public record ViewError(double timeS, int corners, double errorPx, boolean used) {}

  /** Copies the list. */
  public LensEstimate {
    views = List.copyOf(views);
  }

  /** The lens of pictures of this size, from at least {@link #MIN_VIEWS} views. */
  public static LensEstimate fit(List<BoardView> views, int width, int height) {
    if (views.size() < MIN_VIEWS) {
      throw new IllegalArgumentException("too few views: " + views.size());
    }
    Bundle brown = fit(views, width, height, Distortion.NONE);
    Bundle fisheye =
        fit(views, width, height, new Distortion(Distortion.Model.FISHEYE, 0, 0, 0, 0));
    Bundle all = typicalPx(fisheye) < FISHEYE_LEAD * typicalPx(brown) ? fisheye : brown;
    double limitPx = Math.max(FINE_PX, OUTLIER_FACTOR * typicalPx(all));
    List<Integer> kept = indices(all).stream().filter(i -> all.errorPx(i) <= limitPx).toList();
    Bundle best =
        new Bundle(
                all.lens(),
                kept.stream().map(views::get).toList(),
                kept.stream().map(all.poses()::get).toList())
            .fitted();
    double[] sigmasPx = best.sigmasPx();
    return new LensEstimate(
        best.lens(),
        Math.max(sigmasPx[0], sigmasPx[1]),
        Math.max(sigmasPx[2], sigmasPx[3]),
        best.errorPx(),
        coverage(best),
        indices(all).stream()
            .map(
                i ->
                    new ViewError(
                        views.get(i).timeS(),
                        views.get(i).corners().size(),
                        kept.contains(i) ? best.errorPx(kept.indexOf(i)) : all.errorPx(i),
                        kept.contains(i)))
            .toList());
  }

  private static Bundle fit(List<BoardView> views, int width, int height, Distortion distortion) {
    return DoubleStream.of(0.45, 0.7, 1, 1.5, 2.5, 4, 7)
        .mapToObj(widths -> Lens.pinhole(width, height, widths * Math.max(width, height)))
        .map(
            lens -> new Lens(width, height, lens.fx(), lens.fy(), lens.cx(), lens.cy(), distortion))
        .map(lens -> Bundle.guess(lens, views))
        .min(Comparator.comparingDouble(LensEstimate::typicalPx))
        .orElseThrow()
        .fitted();
  }

  private static double typicalPx(Bundle bundle) {
    return Quantiles.median(indices(bundle), bundle::errorPx);
  }

  private static List<Integer> indices(Bundle bundle) {
    return IntStream.range(0, bundle.views().size()).boxed().toList();
  }

  private static double coverage(Bundle bundle) {
    Lens lens = bundle.lens();
    long zones =
        bundle.views().stream()
            .flatMap(view -> view.corners().stream().map(BoardView.Corner::pixel))
            .map(
                at ->
                    (int) (ZONES * at.x() / lens.width())
                        + ZONES * (int) (ZONES * at.y() / lens.height()))
            .distinct()
            .count();
    return (double) zones / (ZONES * ZONES);
  }

  /** Whether the views settle the lens. Boards that all face the camera squarely do not. */
  public boolean determined() {
    return focalSigmaPx < 0.02 * lens.fx()
        && centreSigmaPx < 0.03 * lens.width()
        && errorPx < 0.002 * lens.width();
  }
}
