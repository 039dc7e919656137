package lineside.simulator.render.landscape;

import lineside.simulator.render.paint.Painter;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.Vec3;

/** What carries a frame: a mast where the ground under it is free, a gantry where it is not. */
final class SignalSupport {
  private static final double MAST_CLEARANCE_M = 1.9;
  private static final double LEG_CLEARANCE_M = 3;
  private static final double LOWEST_GIRDER_M = 7.7;
  private static final double GIRDER_M = 0.9;
  private static final double BEHIND_M = 0.4;
  private static final int STEEL = 0x7C8488;

  private SignalSupport() {}

  static Prop of(SceneFrame frame, Formation formation) {
    Placement centre = frame.centre().moved(BEHIND_M, 0, 0);
    Vec3 at = centre.position();
    double heightM = at.z() - formation.nearestTrack(at).orElse(at.raised(-5)).z();
    Placement foot = centre.moved(0, 0, -heightM);
    double openness = formation.openness(at);
    if (formation.isClear(at, MAST_CLEARANCE_M) || heightM < 4) {
      double belowM = heightM - frame.type().heightM() / 2;
      boolean plate = frame.type().indicator().isEmpty() && belowM > 3;
      return Prop.of(at, heightM + 1, painter -> mast(painter, foot, heightM, plate, openness));
    }
    double leftM = formation.postM(foot, -1, LEG_CLEARANCE_M);
    double rightM = formation.postM(foot, 1, LEG_CLEARANCE_M);
    double girderM = Math.max(LOWEST_GIRDER_M, heightM + frame.type().heightM() / 2 + 0.1);
    return Prop.of(
        at,
        rightM - leftM + girderM,
        painter -> {
          painter.bar(at, foot.at(0, 0, girderM), 0.14);
          painter.fill(STEEL, at, openness);
          if (openness == 1) {
            gantry(painter, foot, leftM, rightM, girderM);
          }
        });
  }

  private static void mast(
      Painter painter, Placement foot, double heightM, boolean plate, double openness) {
    Vec3 at = foot.position();
    painter.bar(at.raised(-0.4), at.raised(heightM), 0.16);
    painter.fill(STEEL, at, openness);
    if (painter.pixelsPerM(at) > 8) {
      Vec3 bottom = foot.at(0.7, 0, -0.3);
      Vec3 top = foot.at(0.2, 0, heightM - 0.5);
      for (double rightM = -0.2; rightM < 0.3; rightM += 0.4) {
        painter.bar(bottom.plus(foot.right(), rightM), top.plus(foot.right(), rightM), 0.03);
      }
      for (double upM = 0.3; upM < heightM; upM += 0.3) {
        Vec3 rung = bottom.towards(top, upM / heightM);
        painter.bar(rung.plus(foot.right(), -0.2), rung.plus(foot.right(), 0.2), 0.02);
      }
      painter.fill(0x5A6064, at, openness);
      painter.bar(at.raised(-0.5), at.raised(0.05), 0.6);
      painter.fill(0xA8A49A, at, openness);
    }
    if (plate && painter.view.ahead.dot(foot.ahead()) > 0) {
      painter.bar(foot.at(-0.1, 0, 2.3), foot.at(-0.1, 0, 2.65), 0.3);
      painter.fill(0xD0D0C8, at, openness);
    }
  }

  private static void gantry(
      Painter painter, Placement foot, double leftM, double rightM, double girderM) {
    double topM = girderM + GIRDER_M;
    painter.bar(foot.at(0, leftM, -0.5), foot.at(0, leftM, topM), 0.34);
    painter.bar(foot.at(0, rightM, -0.5), foot.at(0, rightM, topM), 0.34);
    painter.bar(foot.at(0, leftM, girderM), foot.at(0, rightM, girderM), 0.14);
    painter.bar(foot.at(0, leftM, topM), foot.at(0, rightM, topM), 0.12);
    int braces = 2 * (int) Math.max(1, Math.round((rightM - leftM) / GIRDER_M / 2));
    for (int i = 0; i < braces; i++) {
      painter.bar(
          foot.at(0, leftM + (rightM - leftM) * i / braces, i % 2 == 0 ? girderM : topM),
          foot.at(0, leftM + (rightM - leftM) * (i + 1) / braces, i % 2 == 0 ? topM : girderM),
          0.06);
    }
    painter.fill(0x687074, foot.position(), 1);
  }
}
