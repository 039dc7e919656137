package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lineside.simulator.render.paint.Glow;
import lineside.simulator.render.paint.Mottle;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.Texture;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Tunnel;
import lineside.simulator.scene.Vec3;

/** A tunnel's lining, ring by ring, and the hillside around each portal. */
final class Bore {
  /** From the nearest track centre to the wall. */
  static final double WALL_M = 3.7;

  private static final double RING_M = 6;
  private static final double DAYLIGHT_REACH_M = 35;
  private static final double SPRINGING_M = 4.6;
  private static final double RISE_M = 3.6;
  private static final double FLOOR_M = -0.18;
  private static final double HILL_HALF_WIDTH_M = 85;
  private static final double HILL_HEIGHT_M = 26;
  private static final int ARCH_FACETS = 10;
  private static final int RINGS_PER_LIGHT = 8;

  private final List<Placement> rings = new ArrayList<>();
  private final double ringM;
  private final double leftM;
  private final double rightM;

  /** The lining as (right, up), from the ballast on the left to the ballast on the right. */
  private final List<Vec3> outline = new ArrayList<>();

  Bore(Tunnel tunnel, double leftM, double rightM) {
    this.leftM = leftM;
    this.rightM = rightM;
    int count = (int) Math.ceil((tunnel.toM() - tunnel.fromM()) / RING_M);
    ringM = (tunnel.toM() - tunnel.fromM()) / count;
    for (int i = 0; i <= count; i++) {
      rings.add(tunnel.along().placementAt(tunnel.fromM() + i * ringM));
    }
    outline.add(new Vec3(leftM + 1.6, FLOOR_M, 0));
    outline.add(new Vec3(leftM, FLOOR_M, 0));
    for (int i = 0; i <= ARCH_FACETS; i++) {
      double angle = Math.PI * i / ARCH_FACETS;
      double acrossM = (leftM + rightM - (rightM - leftM) * Math.cos(angle)) / 2;
      outline.add(new Vec3(acrossM, SPRINGING_M + RISE_M * Math.sin(angle), 0));
    }
    outline.add(new Vec3(rightM, FLOOR_M, 0));
    outline.add(new Vec3(rightM - 1.6, FLOOR_M, 0));
  }

  double openness(Vec3 point) {
    for (int i = 0; i < rings.size(); i++) {
      Vec3 away = point.minus(rings.get(i).position());
      double alongM = away.dot(rings.get(i).ahead());
      double acrossM = away.dot(rings.get(i).right());
      if (Math.abs(alongM) < ringM && acrossM > leftM && acrossM < rightM) {
        return opennessAt(i * ringM + alongM);
      }
    }
    return 1;
  }

  private double opennessAt(double offsetM) {
    double insideM = Math.min(offsetM, (rings.size() - 1) * ringM - offsetM);
    return 1 - Mottle.ease(insideM / DAYLIGHT_REACH_M);
  }

  List<Prop> props() {
    List<Prop> props = new ArrayList<>();
    for (int i = 0; i < rings.size(); i++) {
      int index = i;
      props.add(Prop.of(rings.get(i).position(), 90, painter -> ring(painter, index)));
    }
    return props;
  }

  /** Paints the lining from this ring towards the camera; nearer rings then cover most of it. */
  private void ring(Painter painter, int index) {
    Placement far = rings.get(index);
    double depthM = painter.view.toCamera(far.position()).z();
    int towards = far.ahead().dot(painter.view.ahead) > 0 ? -1 : 1;
    int reach = 2 + (int) Math.max(0, 0.1 * depthM / ringM);
    int nearIndex = Math.max(0, Math.min(rings.size() - 1, index + towards * reach));
    if (index == 0 || index == rings.size() - 1) {
      portal(painter, far, nearIndex != index);
    }
    if (nearIndex == index) {
      return;
    }
    Placement near = rings.get(nearIndex);
    for (int i = 1; i < outline.size(); i++) {
      painter.polygon(1, on(far, i - 1), on(far, i), on(near, i), on(near, i - 1));
    }
    double openness = opennessAt((index + towards / 2.0) * ringM);
    painter.fill(index % 2 == 0 ? 0x66625C : 0x605C56, far.at(0, rightM, 0), 0.7 * openness);
    if (index % RINGS_PER_LIGHT == RINGS_PER_LIGHT / 2) {
      Glow.shine(painter, far.at(0, leftM + 0.1, 2.4), 0.07, Glow.WARM_WHITE, 0.25);
    }
  }

  private void portal(Painter painter, Placement mouth, boolean fromInside) {
    Vec3[] opening =
        IntStream.range(0, outline.size()).mapToObj(i -> on(mouth, i)).toArray(Vec3[]::new);
    if (fromInside) {
      // A camera exposed for the dark sees the day outside nearly white.
      double glare = (1 - painter.lighting.cameraOpenness()) * painter.lighting.palette.daylight();
      painter.polygon(0.8 * glare, opening);
      painter.canvas.fill(Rgb.WHITE);
      return;
    }
    Vec3[] hill = new Vec3[41];
    for (int i = 0; i < hill.length; i++) {
      double across = i / 20.0 - 1;
      hill[i] =
          mouth.at(0, across * HILL_HALF_WIDTH_M, FLOOR_M + hillM(across * HILL_HALF_WIDTH_M));
    }
    painter.polygon(1, hill);
    painter.polygon(-1, opening);
    painter.fill(0x3C5A2E, mouth.position(), 1);
    woods(painter, mouth);
    double topM = SPRINGING_M + RISE_M + 1.5;
    painter.polygon(
        1,
        mouth.at(0, leftM - 4, FLOOR_M),
        mouth.at(0, leftM - 1, topM),
        mouth.at(0, rightM + 1, topM),
        mouth.at(0, rightM + 4, FLOOR_M));
    painter.polygon(-1, opening);
    painter.fill(0x99938A, mouth.position(), 1);
  }

  private void woods(Painter painter, Placement mouth) {
    for (int row = 6; row >= 0; row--) {
      for (int column = -12; column <= 12; column++) {
        double acrossM = 6.5 * column + 2 * Mottle.at(column, row, 1);
        double upM = Math.max(0, 3.8 * row + Mottle.at(column, row, 2)) - 1;
        boolean overMouth =
            acrossM > leftM - 5 && acrossM < rightM + 5 && upM < SPRINGING_M + RISE_M;
        if (upM < hillM(acrossM) - 1 && !overMouth) {
          Texture bush = Foliage.BUSHES.get(Math.floorMod(column + 2 * row, Foliage.BUSHES.size()));
          new Tree(mouth.at(0, acrossM, upM), 9, 6, bush, 0.88 + 0.12 * Mottle.at(column, row, 3))
              .paint(painter);
        }
      }
    }
  }

  private static double hillM(double acrossM) {
    return HILL_HEIGHT_M * Mottle.ease(1 - Math.abs(acrossM) / HILL_HALF_WIDTH_M);
  }

  private Vec3 on(Placement ring, int corner) {
    return ring.at(0, outline.get(corner).x(), outline.get(corner).y());
  }
}
