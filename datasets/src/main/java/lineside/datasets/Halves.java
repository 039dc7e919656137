package lineside.datasets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Splits approaches in two, so that nothing chosen on one half has seen the other. */
public final class Halves {
  private Halves() {}

  /** The approaches of the first half, given each one's video. Several videos are kept whole. */
  public static Set<String> first(Map<String, String> videoOfApproach, long seed) {
    boolean byVideo = Set.copyOf(videoOfApproach.values()).size() > 1;
    Map<String, List<String>> groups = new TreeMap<>();
    videoOfApproach.forEach(
        (approach, video) ->
            groups
                .computeIfAbsent(byVideo ? video : approach, key -> new ArrayList<>())
                .add(approach));
    List<List<String>> shuffled = new ArrayList<>(groups.values());
    Collections.shuffle(shuffled, new Random(seed));
    Set<String> first = new HashSet<>();
    int second = 0;
    for (List<String> group : shuffled) {
      if (first.size() <= second) {
        first.addAll(group);
      } else {
        second += group.size();
      }
    }
    return first;
  }
}
