package lineside.app.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.app.simulate.scenario.Hazard;
import lineside.datasets.metrics.Binomial;

/** What a set of approaches adds up to. */
record Figures(List<Result> results) {
  /** The exact one-sided 95 % upper bound on the rate of wrong-side results. */
  double wrongSideBound() {
    return Binomial.upperBound(count(Hazard.WRONG_SIDE), results.size());
  }

  long count(Hazard hazard) {
    return results.stream().filter(it -> it.has(hazard)).count();
  }

  /** The approaches that count for availability. */
  long counted() {
    return results.stream().filter(Result::counts).count();
  }

  double availability() {
    return (double) results.stream().filter(it -> it.counts() && it.available()).count()
        / Math.max(1, counted());
  }

  /** The first safe distance that this share of the available approaches fell short of. */
  OptionalDouble firstSafeM(double share) {
    double[] sorted =
        results.stream()
            .filter(it -> it.counts() && it.available())
            .flatMap(it -> Stream.ofNullable(it.firstSafeM()))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[(int) (share * sorted.length)]);
  }

  /** Why approaches were not available, the commonest reason first. */
  List<Map.Entry<String, Long>> reasons() {
    Map<String, Long> counts = new TreeMap<>();
    results.stream()
        .filter(it -> it.counts() && !it.available())
        .forEach(it -> counts.merge(String.valueOf(it.reason()), 1L, Long::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .toList();
  }

  /** The same figures for each condition, frame type and situation. */
  Map<String, Map<String, Figures>> breakdowns() {
    Map<String, Map<String, Figures>> all = new LinkedHashMap<>();
    all.put("condition", by(Result::condition));
    all.put("frame_type", by(Result::frameType));
    all.put("situation", by(Result::situation));
    return all;
  }

  private Map<String, Figures> by(Function<Result, String> label) {
    Map<String, Figures> groups = new TreeMap<>();
    results.stream()
        .collect(Collectors.groupingBy(label))
        .forEach((name, group) -> groups.put(name, new Figures(group)));
    return groups;
  }
}
