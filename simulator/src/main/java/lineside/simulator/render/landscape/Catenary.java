package lineside.simulator.render.landscape;

import java.util.ArrayList;
import java.util.List;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.scene.Vec3;

/** The overhead line of one span: a mast with its cantilever, and the wires to the next. */
final class Catenary {
  private static final double MAST_OUT_M = 3.7;
  private static final double MAST_HEIGHT_M = 7.6;
  private static final double CONTACT_M = 5.4;
  private static final double MESSENGER_M = 6.8;
  private static final double SAG_M = 0.9;
  private static final double STAGGER_M = 0.25;
  private static final double WIRE_M = 0.016;
  private static final int DROPPERS = 8;

  private Catenary() {}

  static List<Prop> of(Span span, Formation formation) {
    Section start = span.first();
    Section end = span.last();
    double staggerM = span.number % 2 == 0 ? STAGGER_M : -STAGGER_M;
    List<Prop> props = new ArrayList<>();
    Vec3 from = start.at(staggerM, 0);
    Vec3 to = end.at(-staggerM, 0);
    props.add(
        Prop.of(
            span.middle,
            Span.LONGEST_M / 2 + MAST_HEIGHT_M,
            painter -> wires(painter, from, to, start.openness())));
    for (int side = 1; side >= -1 && start.openness() == 1; side -= 2) {
      double outM = side * MAST_OUT_M;
      if (formation.isClear(start.at(outM, 0), MAST_OUT_M - 0.7)
          && !formation.blocksSight(start.at(outM, 0))) {
        props.add(
            Prop.of(
                start.at(outM / 2, MAST_HEIGHT_M / 2),
                5,
                painter -> mast(painter, start, outM, staggerM)));
        break;
      }
    }
    return props;
  }

  private static void wires(Painter painter, Vec3 from, Vec3 to, double openness) {
    Vec3 middle = from.towards(to, 0.5);
    double pixelsPerM = painter.pixelsPerM(middle);
    if (pixelsPerM * WIRE_M < 0.04) {
      return;
    }
    int colour = painter.lighting.shade(0x2C2E30, painter.view.toCamera(middle), openness);
    painter.bar(from.raised(CONTACT_M), to.raised(CONTACT_M), WIRE_M);
    painter.canvas.fill(colour);
    Vec3 previous = from.raised(MESSENGER_M);
    for (int i = 1; i <= DROPPERS; i++) {
      double t = i / (double) DROPPERS;
      Vec3 below = from.towards(to, t);
      Vec3 next = below.raised(MESSENGER_M - 4 * SAG_M * t * (1 - t));
      painter.bar(previous, next, WIRE_M * 0.8);
      if (i < DROPPERS && pixelsPerM > 12) {
        painter.bar(below.raised(CONTACT_M), next, WIRE_M * 0.4);
      }
      previous = next;
    }
    painter.canvas.fill(colour);
  }

  private static void mast(Painter painter, Section at, double outM, double staggerM) {
    Vec3 foot = at.at(outM, -0.5);
    painter.bar(foot, at.at(outM, MAST_HEIGHT_M), 0.24);
    painter.fill(0x858C8C, foot, 1);
    Vec3 tip = at.at(staggerM, MESSENGER_M);
    Vec3 upper = at.at(outM, MESSENGER_M + 0.15);
    Vec3 lower = at.at(outM, CONTACT_M - 0.1);
    Vec3 armEnd = at.at(staggerM - Math.signum(outM) * 0.7, CONTACT_M + 0.35);
    painter.bar(upper, tip, 0.04);
    painter.bar(lower, tip, 0.055);
    painter.bar(lower.towards(tip, 0.3), armEnd, 0.035);
    painter.bar(armEnd, at.at(staggerM, CONTACT_M), 0.025);
    painter.fill(0x565C60, foot, 1);
    if (painter.pixelsPerM(foot) > 5) {
      painter.bar(at.at(outM + 0.06, -0.5), at.at(outM + 0.06, MAST_HEIGHT_M), 0.1);
      painter.fill(0x565E60, foot, 1);
      painter.bar(upper.towards(tip, 0.06), upper.towards(tip, 0.18), 0.12);
      painter.bar(lower.towards(tip, 0.06), lower.towards(tip, 0.18), 0.12);
      painter.fill(0x4E342A, foot, 1);
      painter.bar(foot, foot.raised(0.45), 0.6);
      painter.fill(0xA8A49A, foot, 1);
    }
  }
}
