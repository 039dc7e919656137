package lineside.app.calibrate;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import lineside.files.BadInputException;
import lineside.per.internal.calibration.BoardView;
import lineside.per.internal.calibration.LensEstimate;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.video.Stills;

/** The lens, from a video or a folder of images of a chessboard. */
final class LensStep {
  private static final int PICTURES = 100;
  private static final int MAX_VIEWS = 40;
  private static final double GOOD_COVERAGE = 0.6;

  private LensStep() {}

  /** The images of a folder are taken to lie a second apart. */
  static Lens run(Footage footage, PrintWriter out) {
    List<BoardView> found = new ArrayList<>();
    footage.spread(
        "Finding the chessboard",
        PICTURES,
        picture ->
            BoardView.find(picture)
                .filter(view -> found.stream().noneMatch(view::repeats))
                .ifPresent(found::add));
    if (found.size() < LensEstimate.MIN_VIEWS) {
      throw new BadInputException(
          footage.path(),
          "shows a chessboard in %d different places, and %d are needed; film one of at least 7x6 squares, sharp, from several angles"
              .formatted(found.size(), LensEstimate.MIN_VIEWS));
    }
    int count = Math.min(MAX_VIEWS, found.size());
    List<BoardView> views =
        IntStream.range(0, count).mapToObj(i -> found.get(i * found.size() / count)).toList();
    LensEstimate estimate =
        LensEstimate.fit(views, footage.info().width(), footage.info().height());
    print(estimate, namer(footage.path()), out);
    if (!estimate.determined()) {
      throw new BadInputException(
          footage.path(),
          "these views do not settle the lens; keep the board flat and the zoom fixed, bring it"
              + " close, and tilt it by 20 to 45 degrees in several directions");
    }
    return estimate.lens();
  }

  private static DoubleFunction<String> namer(Path source) {
    if (!Files.isDirectory(source)) {
      return timeS -> String.format(Locale.ROOT, "at %.2f s", timeS);
    }
    List<Path> images = Stills.list(source);
    return timeS -> String.valueOf(images.get((int) Math.round(timeS)).getFileName());
  }

  private static void print(LensEstimate estimate, DoubleFunction<String> name, PrintWriter out) {
    Lens lens = estimate.lens();
    out.printf(Locale.ROOT, "Lens, from %d views of a chessboard%n", estimate.views().size());
    for (LensEstimate.ViewError view : estimate.views()) {
      out.printf(
          Locale.ROOT,
          "  %-16s %3d corners, error %.2f px%s%n",
          name.apply(view.timeS()),
          view.corners(),
          view.errorPx(),
          view.used() ? "" : ", left out");
    }
    out.printf(
        Locale.ROOT,
        "  focal length   %.1f, %.1f px +/- %.1f (field of view %.1f degrees)%n"
            + "  centre         %.1f, %.1f px +/- %.1f%n"
            + "  distortion     %s, k1 %.3f%n"
            + "  error          %.2f px; corners in %.0f %% of the picture%n",
        lens.fx(),
        lens.fy(),
        estimate.focalSigmaPx(),
        lens.fieldOfViewDeg(),
        lens.cx(),
        lens.cy(),
        estimate.centreSigmaPx(),
        lens.distortion().model().name().toLowerCase(Locale.ROOT),
        lens.distortion().coefficients().get(0),
        estimate.errorPx(),
        100 * estimate.coverage());
    if (estimate.coverage() < GOOD_COVERAGE) {
      out.println("  The distortion is a guess where no corner was: take the board to the edges.");
    }
  }
}
