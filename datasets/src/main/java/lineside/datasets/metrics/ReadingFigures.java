package lineside.datasets.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lineside.datasets.scoring.Facet;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Reading;

/** The readings of one mode: counts, breakdowns, confusion, and availability against risk. */
public final class ReadingFigures {
  /** Thresholds go from 0 to 0.99 in hundredths. */
  static final int THRESHOLDS = 100;

  /** Bands go by the number that they start with. */
  private static final Comparator<String> BY_BAND =
      Comparator.<String>comparingInt(
              it -> it.matches("\\d{1,4} .*") ? Integer.parseInt(it.split(" ", -1)[0]) : 0)
          .thenComparing(Comparator.naturalOrder());

  /** A cell of the confusion matrix. */
  public record Cell(String truth, String read, Outcome outcome) {}

  /** What a threshold leaves: the share of objects read right, and the risk. */
  public record Point(double threshold, double availability, Risk risk) {}

  private final Counts total = new Counts();
  private final Map<Facet, SortedMap<String, Counts>> breakdowns = new EnumMap<>(Facet.class);
  private final SortedMap<Cell, Long> confusion =
      new TreeMap<>(
          Comparator.comparing(Cell::truth).thenComparing(Cell::read).thenComparing(Cell::outcome));
  private final SortedMap<String, Long> reasons = new TreeMap<>();
  private final SortedMap<String, Approach> approaches = new TreeMap<>();
  private final long[] rightAt = new long[THRESHOLDS];

  /** Adds an object's reading. */
  public void add(Judged object, Reading reading) {
    Outcome outcome = reading.outcome();
    total.add(object, outcome);
    object
        .facets()
        .forEach(
            (facet, value) ->
                breakdowns
                    .computeIfAbsent(facet, key -> new TreeMap<>(BY_BAND))
                    .computeIfAbsent(value, key -> new Counts())
                    .add(object, outcome));
    confusion.merge(
        new Cell(object.truth(), outcome == Outcome.UNREAD ? "" : reading.read(), outcome),
        1L,
        Long::sum);
    if (outcome == Outcome.UNREAD) {
      reasons.merge(reading.read(), 1L, Long::sum);
    }
    approaches.merge(object.approach(), Approach.of(object, reading), Approach::plus);
    for (int i = 0;
        outcome == Outcome.RIGHT && i < THRESHOLDS && reading.score() >= threshold(i);
        i++) {
      rightAt[i]++;
    }
  }

  /** Of every object. */
  public Counts total() {
    return total;
  }

  /** By each facet that the dataset tells. */
  public Map<Facet, SortedMap<String, Counts>> breakdowns() {
    return Collections.unmodifiableMap(breakdowns);
  }

  /** The cells that are not empty. An unread object is read as the empty text. */
  public SortedMap<Cell, Long> confusion() {
    return Collections.unmodifiableSortedMap(confusion);
  }

  /** Why objects were not read. */
  public SortedMap<String, Long> reasons() {
    return Collections.unmodifiableSortedMap(reasons);
  }

  /** By name. */
  public SortedMap<String, Approach> approaches() {
    return Collections.unmodifiableSortedMap(approaches);
  }

  /** The points at which a rising threshold changes anything. */
  public List<Point> curve() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < THRESHOLDS; i++) {
      Risk risk = Risk.of(approaches.values(), threshold(i));
      if (i == 0
          || rightAt[i] != rightAt[i - 1]
          || !risk.equals(points.get(points.size() - 1).risk())) {
        points.add(new Point(threshold(i), (double) rightAt[i] / total.objects(), risk));
      }
    }
    return points;
  }

  static double threshold(int step) {
    return step / (double) THRESHOLDS;
  }
}
