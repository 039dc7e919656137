package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Tunnel;
import lineside.simulator.scene.Vec3;

/** The ground that tracks and tunnels take up, so that nothing else is put there. */
final class Formation {
  private static final double CELL_M = 16;
  private static final double SAMPLE_M = 4;
  private static final double WIDEST_M = 40;

  /** A post this near before a signal, and this near its line, would hide it all the way. */
  private static final double SIGHTED_M = 25;

  private static final double SIGHT_LINE_M = 0.5;

  private record Cell(int x, int y) {
    static Cell of(Vec3 point) {
      return new Cell((int) Math.floor(point.x() / CELL_M), (int) Math.floor(point.y() / CELL_M));
    }
  }

  private record Piece(Vec3 from, Vec3 to) {}

  private final Map<Cell, List<Piece>> pieces = new HashMap<>();
  private final List<Bore> bores = new ArrayList<>();
  private final List<SceneFrame> frames;

  Formation(Scene scene) {
    frames = scene.frames();
    for (SceneTrack track : scene.tracks()) {
      Centreline line = track.centreline();
      for (double offsetM = 0; offsetM < line.lengthM(); offsetM += SAMPLE_M) {
        Vec3 from = line.pointAt(offsetM);
        Vec3 to = line.pointAt(Math.min(line.lengthM(), offsetM + SAMPLE_M));
        pieces.computeIfAbsent(Cell.of(from), cell -> new ArrayList<>()).add(new Piece(from, to));
      }
    }
    for (Tunnel tunnel : scene.tunnels()) {
      Placement middle = tunnel.along().placementAt((tunnel.fromM() + tunnel.toM()) / 2);
      bores.add(new Bore(tunnel, edgeM(middle, -1, Bore.WALL_M), edgeM(middle, 1, Bore.WALL_M)));
    }
  }

  List<Bore> bores() {
    return bores;
  }

  /** The nearest point on any centre line, if there is one within about 12 m on the plan. */
  Optional<Vec3> nearestTrack(Vec3 point) {
    Cell centre = Cell.of(point);
    Vec3 best = null;
    double bestM = Double.POSITIVE_INFINITY;
    for (int x = centre.x - 1; x <= centre.x + 1; x++) {
      for (int y = centre.y - 1; y <= centre.y + 1; y++) {
        for (Piece piece : pieces.getOrDefault(new Cell(x, y), List.of())) {
          Vec3 foot = foot(point, piece.from, piece.to);
          double distanceM = planDistanceM(foot, point);
          if (distanceM < bestM) {
            bestM = distanceM;
            best = foot;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  boolean isClear(Vec3 point, double clearanceM) {
    return nearestTrack(point).map(foot -> planDistanceM(foot, point) >= clearanceM).orElse(true);
  }

  /** Whether a post here would stand before a signal's face, where no railway would put one. */
  boolean blocksSight(Vec3 foot) {
    for (SceneFrame frame : frames) {
      Placement face = frame.centre();
      Vec3 away = foot.raised(face.position().z() - foot.z()).minus(face.position());
      double beforeM = -away.dot(face.ahead());
      // The line of sight runs from the face towards the track, by up to 3 m in 100 m.
      double widthM = frame.type().widthM() / 2 + SIGHT_LINE_M + 0.03 * beforeM;
      if (beforeM > 0 && beforeM < SIGHTED_M && Math.abs(away.dot(face.right())) < widthM) {
        return true;
      }
    }
    return false;
  }

  /** The same as {@link #edgeM}, and further out where a post there would hide a signal. */
  double postM(Placement from, int side, double clearanceM) {
    double outM = Math.abs(edgeM(from, side, clearanceM));
    while (outM < WIDEST_M && blocksSight(from.at(0, side * outM, 0))) {
      outM += 0.25;
    }
    return side * outM;
  }

  /** How far to the right (side 1) or left (side -1, negative) the ground is clear of tracks. */
  double edgeM(Placement from, int side, double clearanceM) {
    double outM = 0;
    while (outM < WIDEST_M && !isClear(from.at(0, side * outM, 0), clearanceM)) {
      outM += 0.25;
    }
    return side * outM;
  }

  double openness(Vec3 point) {
    double openness = 1;
    for (Bore bore : bores) {
      openness = Math.min(openness, bore.openness(point));
    }
    return openness;
  }

  /** The point between two others that is nearest on the plan. */
  static Vec3 foot(Vec3 point, Vec3 from, Vec3 to) {
    Vec3 along = new Vec3(to.x() - from.x(), to.y() - from.y(), 0);
    double share = point.minus(from).dot(along) / (along.dot(along) + 1e-12);
    return from.towards(to, share < 0 ? 0 : share > 1 ? 1 : share);
  }

  static double planDistanceM(Vec3 a, Vec3 b) {
    return a.raised(b.z() - a.z()).distanceTo(b);
  }
}
