package lineside.datasets.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lineside.per.internal.lamps.Box;

/**
 * COCO's matching in one picture and category. Detections go by falling score; each takes the best
 * target that is still free, or else is excused by a crowd, or is false.
 */
public final class CocoMatching {
  /** By centre, then by an intersection over union of 0.50, 0.55 and so on to 0.95. */
  public static final int CRITERIA = 11;

  private static final int MOST_DETECTIONS = 100;

  /** What a detection counts as. */
  public enum Match {
    TRUE,
    FALSE,
    IGNORED
  }

  /** How a labelled box takes detections. */
  public enum Role {
    OBJECT,
    /** A frame that holds a lamp somewhere: an object by centre, and a crowd to overlap. */
    HOLDER,
    CROWD;

    /** Whether a box that is not found under this criterion is a miss. */
    public boolean counts(int criterion) {
      return this == OBJECT || (this == HOLDER && criterion == 0);
    }
  }

  /** A labelled box, for the detections of one category. */
  public record Target(String category, Box box, Role role) {}

  private CocoMatching() {}

  /** The detections of every category, with their matches in place of those they had. */
  public static List<Detection> match(List<Detection> detections, List<Target> targets) {
    List<Detection> matched = new ArrayList<>();
    for (String category :
        detections.stream().map(Detection::category).distinct().sorted().toList()) {
      List<Target> own = targets.stream().filter(it -> it.category().equals(category)).toList();
      boolean[][] taken = new boolean[CRITERIA][own.size()];
      List<Detection> best =
          detections.stream()
              .filter(it -> it.category().equals(category))
              .sorted(Comparator.comparingDouble(Detection::score).reversed())
              .limit(MOST_DETECTIONS)
              .toList();
      for (Detection it : best) {
        List<Match> matches = new ArrayList<>();
        for (int criterion = 0; criterion < CRITERIA; criterion++) {
          matches.add(take(it.box(), own, criterion, taken[criterion]));
        }
        matched.add(new Detection(category, it.box(), it.score(), it.confident(), matches));
      }
    }
    return matched;
  }

  private static Match take(Box box, List<Target> targets, int criterion, boolean[] taken) {
    int best = -1;
    double bestFit = 0;
    boolean excused = false;
    for (int i = 0; i < targets.size(); i++) {
      Target target = targets.get(i);
      boolean counts = target.role().counts(criterion);
      double fit =
          criterion == 0 ? nearness(box, target.box()) : overlap(box, target.box(), !counts);
      if (criterion == 0 ? fit > 0 : fit >= 0.45 + 0.05 * criterion - 1e-9) {
        excused |= target.role() != Role.OBJECT;
        if (counts && !taken[i] && fit >= bestFit) {
          best = i;
          bestFit = fit;
        }
      }
    }
    if (best < 0) {
      return excused ? Match.IGNORED : Match.FALSE;
    }
    taken[best] = true;
    return Match.TRUE;
  }

  /** Above 0 if the centre is at the target, and the more the nearer it is to the middle. */
  static double nearness(Box box, Box target) {
    return target.grown(LampMatching.TOLERANCE_PX).contains(box.centreX(), box.centreY())
        ? 1 / (1 + Math.hypot(box.centreX() - target.centreX(), box.centreY() - target.centreY()))
        : 0;
  }

  /** Intersection over union; against a crowd, over the detection's own area. */
  private static double overlap(Box box, Box target, boolean crowd) {
    double area = box.width() * box.height();
    double targetArea = target.width() * target.height();
    double both = box.overlap(target) * Math.min(area, targetArea);
    return both == 0 ? 0 : both / (crowd ? area : area + targetArea - both);
  }
}
