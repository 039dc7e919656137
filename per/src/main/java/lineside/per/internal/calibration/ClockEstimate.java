package lineside.per.internal.calibration;

import java.util.List;
import java.util.Optional;

/**
 * Where a video lies in a position log.
 *
 * @param startS the log's time of the video's time 0
 * @param sigmaS its standard error; large if several places fit
 * @param speedRatio the speed in the pictures over the logged one, which is the assumed focal
 *     length over the true one; NaN if the pictures gave no speed
 * @param speedErrorMps the median difference between the two speeds, after that ratio
 * @param matches whether the video's motion resembles the log's there at all
 */
public record ClockEstimate(
    double startS, double sigmaS, double speedRatio, double speedErrorMps, boolean matches) {
  /** At 160 km/h this is 22 m, beyond which an offset does more harm than good. */
  public static final double MAX_SIGMA_S = 0.5;

  /** Slides the video's motion along the whole log; nothing if either is too short for that. */
  public static Optional<ClockEstimate> find(List<Motion> video, List<Motion> log) {
    if (video.size() < 3 || log.size() < 3) {
      return Optional.empty();
    }
    ClockEstimate byBoth = new ClockSearch(video, log).estimate();
    if (byBoth.determined()) {
      return Optional.of(byBoth);
    }
    // Reflections and heavy compression spoil the speeds, but not the curves.
    List<Motion> curves =
        video.stream().map(each -> new Motion(each.timeS(), Double.NaN, each.bendM())).toList();
    ClockEstimate byCurves = new ClockSearch(curves, log).estimate();
    return Optional.of(!byBoth.matches() && byCurves.determined() ? byCurves : byBoth);
  }

  /** Whether the ride settles it. One at a steady speed on straight track does not. */
  public boolean determined() {
    return matches && sigmaS <= MAX_SIGMA_S;
  }
}
