package lineside.maps.site;

import java.util.stream.IntStream;

/** Sets of things that have been found to belong together (union-find). */
final class Clusters {
  private final int[] parents;

  Clusters(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  void join(int a, int b) {
    parents[Math.max(of(a), of(b))] = Math.min(of(a), of(b));
  }

  /** The lowest member of a thing's set. */
  int of(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
