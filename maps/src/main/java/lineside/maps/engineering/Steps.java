package lineside.maps.engineering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * A profile of whole values along the track, in which lower is more restrictive.
 *
 * @param steps each holds until the next one starts, and the last until {@code endM}
 */
record Steps(List<Step> steps, int endM) {
  record Step(int startM, int value) {}

  /** A value on a stretch of one possible route. */
  record Piece(double fromM, double toM, int value) {}

  /** The lowest value of the pieces at each place up to the end, on a grid, in few steps. */
  static Steps lowest(List<Piece> pieces, int endM, int gridM, int maxSteps) {
    // Each piece grows outwards to the grid, so that rounding favours the lower value.
    NavigableMap<Integer, List<Integer>> starts = new TreeMap<>();
    Map<Integer, List<Integer>> ends = new HashMap<>();
    for (Piece piece : pieces) {
      int fromM = Math.max(0, gridM * (int) Math.floor(piece.fromM() / gridM));
      int toM = gridM * (int) Math.ceil(piece.toM() / gridM);
      if (toM >= 0 && fromM < endM) {
        toM = Math.max(toM, fromM + gridM);
        starts.computeIfAbsent(fromM, key -> new ArrayList<>()).add(piece.value());
        starts.putIfAbsent(toM, new ArrayList<>());
        ends.computeIfAbsent(toM, key -> new ArrayList<>()).add(piece.value());
      }
    }
    var open = new PriorityQueue<Integer>();
    List<Step> steps = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> at : starts.headMap(endM).entrySet()) {
      open.addAll(at.getValue());
      ends.getOrDefault(at.getKey(), List.of()).forEach(open::remove);
      Integer value = open.peek();
      if (value != null && (steps.isEmpty() || steps.get(steps.size() - 1).value() != value)) {
        steps.add(new Step(at.getKey(), value));
      }
    }
    while (steps.size() > maxSteps) {
      mergeCheapestPair(steps, endM);
    }
    return new Steps(steps, endM);
  }

  int highest() {
    return steps.stream().mapToInt(Step::value).max().orElseThrow();
  }

  /** Gives two neighbours the lower of their values, where that takes away the least. */
  private static void mergeCheapestPair(List<Step> steps, int endM) {
    int cheapest = 0;
    long leastLoss = Long.MAX_VALUE;
    for (int i = 0; i + 1 < steps.size(); i++) {
      Step first = steps.get(i);
      Step second = steps.get(i + 1);
      int afterM = i + 2 < steps.size() ? steps.get(i + 2).startM() : endM;
      long loweredM =
          first.value() > second.value()
              ? second.startM() - first.startM()
              : afterM - second.startM();
      long loss = loweredM * Math.abs(first.value() - second.value());
      if (loss < leastLoss) {
        leastLoss = loss;
        cheapest = i;
      }
    }
    Step first = steps.get(cheapest);
    Step second = steps.remove(cheapest + 1);
    steps.set(cheapest, new Step(first.startM(), Math.min(first.value(), second.value())));
  }
}
