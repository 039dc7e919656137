package lineside.per.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Picture;

/**
 * The corners of a chessboard in one picture. The board's size need not be known, and part of it
 * may be hidden: a lens follows from any regular grid.
 */
public record BoardView(double timeS, List<Corner> corners) {
  private static final int MIN_CORNERS = 20;
  private static final int SEARCH_WIDTH_PX = 1400;
  private static final double BLUR_PX = 1.5;

  /** An inner corner, counted in squares from any one of them. */
  public record Corner(int column, int row, Pixel pixel) {}

  /** Copies the list. */
  public BoardView {
    corners = List.copyOf(corners);
  }

  /** The largest chessboard in a picture, if it shows 20 inner corners or more. */
  public static Optional<BoardView> find(Picture picture) {
    int shrink = (Math.max(picture.width(), picture.height()) - 1) / SEARCH_WIDTH_PX + 1;
    // Blurred corners show only at the coarser scale.
    return find(picture, shrink).or(() -> find(picture, 2 * shrink));
  }

  private static Optional<BoardView> find(Picture picture, int shrink) {
    Grey coarse = new Grey(picture.luma(), shrink, BLUR_PX);
    Map<BoardGrid.Cell, Pixel> grid = BoardGrid.largest(coarse, Saddles.find(coarse));
    if (grid.size() < MIN_CORNERS) {
      return Optional.empty();
    }
    Grey fine = shrink == 1 ? coarse : new Grey(picture.luma(), 1, BLUR_PX * shrink);
    List<Corner> corners = new ArrayList<>();
    grid.forEach(
        (cell, place) ->
            Saddles.settle(fine, coarse.unshrunk(place.x(), place.y()), 2 * shrink)
                .ifPresent(pixel -> corners.add(new Corner(cell.column(), cell.row(), pixel))));
    boolean plane =
        corners.stream().map(Corner::column).distinct().count() > 2
            && corners.stream().map(Corner::row).distinct().count() > 2;
    return plane && corners.size() >= MIN_CORNERS
        ? Optional.of(new BoardView(picture.timeS(), corners))
        : Optional.empty();
  }

  /** Whether the board has hardly moved between the two, so that one of them adds nothing. */
  public boolean repeats(BoardView other) {
    double nearPx = corners.get(0).pixel().distanceTo(corners.get(1).pixel()) / 6;
    return corners.stream()
            .filter(
                own ->
                    other.corners.stream()
                        .anyMatch(c -> c.pixel().distanceTo(own.pixel()) < nearPx))
            .count()
        > 0.9 * corners.size();
  }
}
