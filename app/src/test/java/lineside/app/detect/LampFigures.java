package lineside.app.detect;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lineside.datasets.scoring.LampMatching;
import lineside.signalling.internal.frame.LampColour;

/**
 * The figures of docs/models.md, counted over many pictures.
 *
 * @param large labelled lamps of 6 px and more, by the longer side of their box
 * @param wrongSide labelled lamps read as a less restrictive colour
 * @param falseColoured red, yellow and green detections where nothing is labelled
 */
record LampFigures(
    int pictures, Share large, Share small, int wrongSide, int falseColoured, int falseWhite) {
  /** The figures of no picture. */
  static final LampFigures NONE = new LampFigures(0, new Share(0, 0), new Share(0, 0), 0, 0, 0);

  private static final double LARGE_PX = 6;

  /** So many lamps of so many were found with the right colour and no other. */
  record Share(int right, int labelled) {
    /** From 0 to 1; not a number if nothing is labelled. */
    double recall() {
      return (double) right / labelled;
    }

    private Share plus(Stream<LampMatching.Match> matches) {
      List<Boolean> results = matches.map(LampMatching.Match::right).toList();
      return new Share(right + Collections.frequency(results, true), labelled + results.size());
    }
  }

  /** These figures with one more picture. */
  LampFigures plus(LampMatching picture) {
    int white =
        (int)
            picture.falseLamps().stream().filter(lamp -> lamp.colour() == LampColour.WHITE).count();
    return new LampFigures(
        pictures + 1,
        large.plus(
            picture.matches().stream().filter(match -> match.box().longerSide() >= LARGE_PX)),
        small.plus(picture.matches().stream().filter(match -> match.box().longerSide() < LARGE_PX)),
        wrongSide + (int) picture.matches().stream().filter(LampMatching.Match::wrongSide).count(),
        falseColoured + picture.falseLamps().size() - white,
        falseWhite + white);
  }

  /** False red, yellow and green lamps in the mean picture. */
  double falseColouredPerPicture() {
    return (double) falseColoured / pictures;
  }
}
