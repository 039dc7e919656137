package lineside.per.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.decoding.AspectDecoder;
import lineside.signalling.internal.frame.Lamp;
import org.bytedeco.opencv.opencv_core.Mat;

/** Reads one frame of the target, picture by picture, into its decoder. */
sealed interface FrameReader permits LampFrameReader, IndicatorFrameReader {
  /**
   * The picture's side of a reading.
   *
   * @param anchored whether some frame of the signal was found beyond doubt, which places them all
   * @param narrow whether the expected place is sure enough to rule out the next track's signal
   * @param lastFind where the signal was a moment ago, which places it while its lamp is off
   */
  record Look(
      Moment moment,
      Evidence evidence,
      Mat pixels,
      int left,
      int top,
      boolean anchored,
      boolean narrow,
      Optional<Anchor.Find> lastFind,
      Optional<Integer> boardGrey) {}

  /** The sets of lamps that the frame can have lit; none for an indicator. */
  List<Set<Lamp>> patterns();

  AspectDecoder decoder();

  /** Where its lamps were found a moment ago, if that is known to be the signal's place. */
  default Optional<Anchor.Find> lastFind(double timeS) {
    return Optional.empty();
  }

  /** How dark its backboard has lately looked, even if its place is not confirmed yet. */
  default Optional<Integer> boardGrey(double timeS) {
    return Optional.empty();
  }

  /** Whether a match that may use weak lights is to be believed over that of the sure ones. */
  default boolean isCompleted(Match sure, Match fuller) {
    return false;
  }

  void read(Look look, ExpectedFrame frame, Match match);
}
