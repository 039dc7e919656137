package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;

/** Makes up the trees, hedges, fields and houses beside one span, the same for the same seed. */
final class Countryside {
  private static final int[] CROPS = {0xC9B45E, 0x7FA040, 0xB5A868, 0x8A7050, 0x5F8A3A, 0xD0C050};
  private static final double GROUND_M = -0.5;

  /** Further away a field is less than a row of pixels. */
  private static final double FIELDS_TO_M = 520;

  /** Trees keep off the inside of a curve so far that signals show from this distance. */
  private static final double SIGHTING_M = 420;

  final List<Prop> standing = new ArrayList<>();
  final List<Prop> lying = new ArrayList<>();

  private final Span span;
  private final Formation formation;
  private final SplittableRandom random;

  Countryside(Span span, Formation formation, long seed) {
    this.span = span;
    this.formation = formation;
    random = new SplittableRandom(seed + 7919L * span.number);
    if (span.first().openness() < 1 || span.last().openness() < 1) {
      return;
    }
    for (int side = -1; side <= 1; side += 2) {
      if (formation.isClear(place(0.5, side * 6), 5)) {
        double woods = Mottle.smooth(span.number / 256.0, side / 8.0, 64, (int) seed);
        plant(side, woods);
        if (woods < 0.25) {
          farm(
              side,
              CROPS[
                  Math.floorMod(
                      (int) (99 * Mottle.at(span.number / 3, side, (int) seed)), CROPS.length)]);
        }
      }
    }
  }

  private void plant(int side, double woods) {
    double sightM = sightLineM(side);
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      double widthM = random.nextDouble(2, 4.5);
      grow(side * (random.nextDouble(7.5, 13) + sightM / 2), widthM, widthM * 0.6, Foliage.BUSHES);
    }
    for (int i = (int) (woods * 9 + random.nextDouble(1.6)); i > 0; i--) {
      tree(side * (random.nextDouble(14, 42) + sightM));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      tree(side * random.nextDouble(110, 330));
    }
  }

  private void farm(int side, int crop) {
    Section a = span.first();
    Section b = span.last();
    Vec3[] corners = {
      a.at(side * 17, GROUND_M),
      a.at(side * 140, GROUND_M),
      b.at(side * 140, GROUND_M),
      b.at(side * 17, GROUND_M)
    };
    Vec3 centre = corners[0].towards(corners[2], 0.5);
    lying.add(
        Prop.of(
            centre,
            90,
            painter -> {
              double near = Mottle.ease((FIELDS_TO_M - centre.distanceTo(painter.view.eye)) / 150);
              if (near > 0) {
                painter.polygon(0.6 * near, corners);
                painter.fill(crop, centre, 1);
              }
            }));
    Vec3 plot = place(0.5, side * (random.nextDouble(40, 100) + sightLineM(side)));
    if (random.nextInt(5) == 0 && formation.isClear(plot, 12)) {
      standing.add(
          new House(
              Placement.level(plot, random.nextDouble(360)),
              random.nextDouble(4.5, 8),
              random.nextDouble(3, 5.5)));
    }
  }

  private void tree(double rightM) {
    double heightM = random.nextDouble(7, 15);
    if (random.nextInt(4) == 0) {
      grow(rightM, heightM * 0.6, heightM * 1.15, Foliage.CONIFERS);
    } else {
      grow(rightM, heightM * random.nextDouble(0.75, 1), heightM, Foliage.BROADLEAVES);
    }
  }

  private void grow(double rightM, double widthM, double heightM, List<Texture> kinds) {
    Vec3 foot = place(random.nextDouble(), rightM);
    if (formation.isClear(foot, widthM / 2 + 4)) {
      lying.add(Prop.of(foot, widthM, painter -> shadow(painter, foot, widthM * 0.45)));
      standing.add(
          new Tree(
              foot,
              widthM,
              heightM,
              kinds.get(random.nextInt(kinds.size())),
              random.nextDouble(0.8, 1)));
    }
  }

  private static void shadow(Painter painter, Vec3 foot, double radiusM) {
    if (painter.pixelsPerM(foot) > 8) {
      Vec3[] outline = new Vec3[12];
      Arrays.setAll(
          outline,
          i ->
              foot.plus(
                  new Vec3(Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6), 0), radiusM));
      painter.polygon(0.5, outline);
      painter.fill(0x243820, foot, 1);
    }
  }

  /** How far to this side a line of sight along the track strays. */
  private double sightLineM(int side) {
    Centreline line = span.track.centreline();
    double middleM = (span.fromM + span.toM) / 2;
    Vec3 chord =
        line.pointAt(middleM - SIGHTING_M / 2).towards(line.pointAt(middleM + SIGHTING_M / 2), 0.5);
    return Math.max(0, side * chord.minus(span.middle).dot(span.first().right()));
  }

  private Vec3 place(double share, double rightM) {
    double offsetM = span.fromM + share * (span.toM - span.fromM);
    return span.track.centreline().placementAt(offsetM).at(0, rightM, GROUND_M);
  }
}
