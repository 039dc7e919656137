package lineside.datasets.scoring;

import java.util.List;

/**
 * The result of one picture or ride.
 *
 * @param broken whether it could not be scored at all
 * @param targets what the detections were matched with
 */
public record Scored(
    boolean broken,
    List<String> problems,
    int width,
    int height,
    List<Judged> objects,
    List<Detection> detections,
    List<CocoMatching.Target> targets) {

  /** The result of an item that cannot be read. */
  public static Scored brokenBy(String problem) {
    return new Scored(true, List.of(problem), 0, 0, List.of(), List.of(), List.of());
  }
}
