package lineside.simulator.render.landscape;

import java.util.List;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.scene.Vec3;

/** Rails: a dark foot and web under a bright head. */
final class Rails {
  private static final double HEAD_M = 0.07;
  private static final double FOOT_M = 0.19;
  private static final double HEIGHT_M = 0.17;

  private static final int WEB = 0x3C2D24;

  private Rails() {}

  /** Paints the rails along consecutive sections of one track. */
  static void paint(Painter painter, List<Section> run) {
    Section middle = run.get(run.size() / 2);
    double light = painter.lighting.gain(0, 30, middle.openness());
    for (int side = -1; side <= 1; side += 2) {
      double railM = side * (middle.gaugeM() + HEAD_M) / 2;
      face(painter, run, railM - FOOT_M / 2, -HEIGHT_M, railM + FOOT_M / 2, -HEIGHT_M, false);
      face(painter, run, railM, -HEIGHT_M, railM, 0, false);
      painter.canvas.fill(Rgb.times(WEB, light * light));
      face(painter, run, railM - HEAD_M / 2, 0, railM + HEAD_M / 2, 0, true);
      painter.canvas.fill(painter.lighting.palette.railHead());
    }
  }

  /** Haze and darkness let the bed show through, so that a whole rail takes a single colour. */
  private static void face(
      Painter painter,
      List<Section> run,
      double x0,
      double y0,
      double x1,
      double y1,
      boolean shines) {
    for (int i = 1; i < run.size(); i++) {
      Section a = run.get(i - 1);
      Section b = run.get(i);
      Vec3 middle = painter.view.toCamera(a.centre().towards(b.centre(), 0.5));
      double weight = painter.lighting.transmission(middle.z());
      if (shines) {
        // Polished steel throws the headlight back from further than ballast does.
        weight *=
            Math.min(1, 2 * painter.lighting.gain(middle.x(), middle.z() * 0.6, a.openness()));
      }
      painter.polygon(weight, a.at(x0, y0), a.at(x1, y1), b.at(x1, y1), b.at(x0, y0));
    }
  }
}
