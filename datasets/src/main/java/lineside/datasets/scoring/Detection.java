package lineside.datasets.scoring;

import java.util.List;
import lineside.per.internal.lamps.Box;

/**
 * One map-free detection, weak or not.
 *
 * @param confident whether it passes the shipped threshold
 * @param matches one for each of {@link CocoMatching#CRITERIA}
 */
public record Detection(
    String category, Box box, double score, boolean confident, List<CocoMatching.Match> matches) {
  /** The category of frames; lamps have one for each colour. */
  public static final String FRAME = "frame";

  /** How it fares when it is matched by its centre. */
  public CocoMatching.Match byCentre() {
    return matches.get(0);
  }
}
