package lineside.datasets.metrics;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.datasets.scoring.CocoMatching;
import lineside.datasets.scoring.CocoMatching.Match;
import lineside.datasets.scoring.Detection;

/** Precision, average precision and reliability of the map-free detections. */
public final class DetectionFigures {
  private static final int BINS = 10;

  /** One category, matched by centre unless a method says otherwise. */
  public static final class Category {
    private final List<Ranking> rankings =
        Stream.generate(Ranking::new).limit(CocoMatching.CRITERIA).toList();
    private long labelled;
    private long right;
    private long wrong;

    /** The labelled objects. */
    public long labelled() {
      return labelled;
    }

    /** The confident detections that took a labelled object. */
    public long right() {
      return right;
    }

    /** The confident detections that are false. */
    public long wrong() {
      return wrong;
    }

    /** Every detection, matched by centre. */
    public Ranking byCentre() {
      return rankings.get(0);
    }

    /** The average precision at an intersection over union of 0.5. */
    public OptionalDouble ap50() {
      return rankings.get(1).averagePrecision();
    }

    /** COCO's AP: the mean over 0.50 to 0.95. */
    public OptionalDouble ap() {
      return rankings.stream()
          .skip(1)
          .flatMapToDouble(it -> it.averagePrecision().stream())
          .average();
    }
  }

  /** The lamp detections within a tenth of the scores. */
  public record Bin(long detections, double meanScore, double shareRight) {}

  private final SortedMap<String, Category> categories = new TreeMap<>();
  private final long[] binned = new long[BINS];
  private final long[] binnedRight = new long[BINS];
  private final long[] binnedMillionths = new long[BINS];

  /** Adds a picture. */
  public void add(List<Detection> detections, List<CocoMatching.Target> targets) {
    for (CocoMatching.Target target : targets) {
      Category category = category(target.category());
      category.labelled += target.role().counts(0) ? 1 : 0;
      IntStream.range(0, CocoMatching.CRITERIA)
          .filter(target.role()::counts)
          .forEach(it -> category.rankings.get(it).target());
    }
    for (Detection detection : detections) {
      Category category = category(detection.category());
      for (int i = 0; i < CocoMatching.CRITERIA; i++) {
        if (detection.matches().get(i) != Match.IGNORED) {
          category.rankings.get(i).add(detection.score(), detection.matches().get(i) == Match.TRUE);
        }
      }
      int right = detection.byCentre() == Match.TRUE ? 1 : 0;
      if (detection.byCentre() != Match.IGNORED && detection.confident()) {
        category.right += right;
        category.wrong += 1 - right;
      }
      if (detection.byCentre() != Match.IGNORED && !detection.category().equals(Detection.FRAME)) {
        int bin = (int) Math.min(BINS - 1, detection.score() * BINS);
        binned[bin]++;
        binnedRight[bin] += right;
        binnedMillionths[bin] += Math.round(detection.score() * 1e6);
      }
    }
  }

  /**
   * The categories that the labels can judge: lamps if any colour is labelled, frames if any is.
   */
  public SortedMap<String, Category> categories() {
    SortedMap<String, Category> judged = new TreeMap<>(categories);
    judged
        .entrySet()
        .removeIf(it -> isLamp(it.getKey()) ? !hasLamps() : it.getValue().labelled == 0);
    judged.values().removeIf(it -> it.labelled + it.wrong == 0);
    return judged;
  }

  /** Those that the headline figures are of: the lamps, or frames where no colour is labelled. */
  public List<Category> main() {
    return categories().entrySet().stream()
        .filter(it -> isLamp(it.getKey()) == hasLamps())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The share of their confident detections that is right; not a number if there is none. */
  public double precision() {
    return (double) main().stream().mapToLong(Category::right).sum()
        / main().stream().mapToLong(it -> it.right + it.wrong).sum();
  }

  /** The mean of a figure over those that have it. */
  public OptionalDouble mean(Function<Category, OptionalDouble> figure) {
    return main().stream().flatMapToDouble(it -> figure.apply(it).stream()).average();
  }

  /** The bins that are not empty. A score can be trusted as far as it equals the share right. */
  public List<Bin> reliability() {
    return IntStream.range(0, BINS)
        .filter(i -> binned[i] > 0 && hasLamps())
        .mapToObj(
            i ->
                new Bin(
                    binned[i],
                    binnedMillionths[i] / 1e6 / binned[i],
                    (double) binnedRight[i] / binned[i]))
        .toList();
  }

  /** Whether any colour is labelled. */
  public boolean hasLamps() {
    return categories.entrySet().stream()
        .anyMatch(it -> isLamp(it.getKey()) && it.getValue().labelled > 0);
  }

  private static boolean isLamp(String category) {
    return !category.equals(Detection.FRAME);
  }

  private Category category(String name) {
    return categories.computeIfAbsent(name, key -> new Category());
  }
}
