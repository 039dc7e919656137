package lineside.per.internal.calibration;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.per.internal.camera.Pixel;

/**
 * Grows a chessboard's grid from one corner, a step at a time, so that it may bend with the lens.
 */
final class BoardGrid {
  private static final int MAX_STARTS = 60;
  private static final int NEIGHBOURS = 6;

  /** How far a corner may lie from where it is expected, in squares. */
  private static final double TOLERANCE = 0.3;

  private static final double MIN_CONTRAST = 10;

  record Cell(int column, int row) {}

  /** A corner, with the steps to the next column and row as they are there. */
  private record Node(Cell cell, Pixel place, Pixel across, Pixel down) {}

  private final Grey grey;
  private final List<Pixel> saddles;

  private BoardGrid(Grey grey, List<Pixel> saddles) {
    this.grey = grey;
    this.saddles = saddles;
  }

  static Map<Cell, Pixel> largest(Grey grey, List<Pixel> saddles) {
    BoardGrid board = new BoardGrid(grey, saddles);
    Map<Cell, Pixel> largest = Map.of();
    for (Pixel start : saddles.subList(0, Math.min(MAX_STARTS, saddles.size()))) {
      if (largest.containsValue(start)) {
        continue;
      }
      List<Pixel> near =
          saddles.stream()
              .sorted(Comparator.comparingDouble(start::distanceTo))
              .skip(1)
              .limit(NEIGHBOURS)
              .toList();
      for (int i = 0; i < near.size(); i++) {
        for (Pixel second : near.subList(i + 1, near.size())) {
          Node first =
              new Node(new Cell(0, 0), start, step(start, near.get(i)), step(start, second));
          Map<Cell, Pixel> grid = board.grow(first);
          largest = grid.size() > largest.size() ? grid : largest;
        }
      }
    }
    return largest;
  }

  private Map<Cell, Pixel> grow(Node first) {
    Map<Cell, Pixel> grid = new LinkedHashMap<>();
    int colour = colour(first);
    if (colour == 0) {
      return grid;
    }
    grid.put(first.cell(), first.place());
    Set<Pixel> used = new HashSet<>(grid.values());
    Deque<Node> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      Node from = open.remove();
      for (Cell move : List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1))) {
        Cell cell = new Cell(from.cell().column() + move.column(), from.cell().row() + move.row());
        if (grid.containsKey(cell)) {
          continue;
        }
        Pixel expected = at(from, move.column(), move.row());
        Pixel place =
            saddles.stream().min(Comparator.comparingDouble(expected::distanceTo)).orElseThrow();
        Node next =
            new Node(
                cell,
                place,
                move.column() == 0 ? from.across() : along(from.place(), place, move.column()),
                move.row() == 0 ? from.down() : along(from.place(), place, move.row()));
        if (place.distanceTo(expected) < TOLERANCE * expected.distanceTo(from.place())
            && colour(next) == colour
            && used.add(place)) {
          grid.put(cell, place);
          open.add(next);
        }
      }
    }
    return grid;
  }

  /**
   * Which diagonal is bright, the same at all corners of a board; 0 if this is no corner of one.
   */
  private int colour(Node node) {
    double[] squares = new double[4];
    for (int i = 0; i < 4; i++) {
      Pixel inside = at(node, i % 2 == 0 ? 0.3 : -0.3, i == 0 || i == 3 ? 0.3 : -0.3);
      squares[i] = grey.between(inside.x(), inside.y());
    }
    double contrast = (squares[0] + squares[1] - squares[2] - squares[3]) / 2;
    double unevenness = Math.abs(squares[0] - squares[1]) + Math.abs(squares[2] - squares[3]);
    if (Math.abs(contrast) < Math.max(MIN_CONTRAST, 2 * unevenness)) {
      return 0;
    }
    boolean even = (node.cell().column() + node.cell().row()) % 2 == 0;
    return (contrast > 0) == even ? 1 : -1;
  }

  private static Pixel at(Node node, double columns, double rows) {
    return new Pixel(
        node.place().x() + columns * node.across().x() + rows * node.down().x(),
        node.place().y() + columns * node.across().y() + rows * node.down().y());
  }

  private static Pixel along(Pixel from, Pixel to, int sign) {
    return sign > 0 ? step(from, to) : step(to, from);
  }

  private static Pixel step(Pixel start, Pixel end) {
    return new Pixel(end.x() - start.x(), end.y() - start.y());
  }
}
