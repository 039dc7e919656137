package lineside.simulator.render.landscape;

import lineside.simulator.render.Weather;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;

/** A house with a pitched roof, whose windows are lit at night. The ridge runs ahead. */
record House(Placement plot, double halfLengthM, double eavesM) implements Prop {
  private static final double HALF_WIDTH_M = 4;
  private static final double ROOF_M = 3;

  @Override
  public Vec3 anchor() {
    return plot.position();
  }

  @Override
  public double radiusM() {
    return halfLengthM + eavesM + ROOF_M;
  }

  @Override
  public void paint(Painter painter) {
    Vec3 toEye = painter.view.eye.minus(anchor());
    double endM = Math.signum(toEye.dot(plot.ahead())) * halfLengthM;
    double sideM = Math.signum(toEye.dot(plot.right())) * HALF_WIDTH_M;
    painter.polygon(
        1,
        plot.at(endM, -sideM, 0),
        plot.at(endM, sideM, 0),
        plot.at(endM, sideM, eavesM),
        plot.at(endM, 0, eavesM + ROOF_M),
        plot.at(endM, -sideM, eavesM));
    painter.fill(0xE6DFD0, anchor(), 1);
    painter.polygon(
        1,
        plot.at(endM, sideM, 0),
        plot.at(-endM, sideM, 0),
        plot.at(-endM, sideM, eavesM),
        plot.at(endM, sideM, eavesM));
    painter.fill(0xBDB6A8, anchor(), 1);
    painter.polygon(
        1,
        plot.at(endM * 1.05, sideM * 1.1, eavesM - 0.3),
        plot.at(-endM * 1.05, sideM * 1.1, eavesM - 0.3),
        plot.at(-endM * 1.05, 0, eavesM + ROOF_M),
        plot.at(endM * 1.05, 0, eavesM + ROOF_M));
    painter.fill(0x8E5240, anchor(), 1);
    for (double sillM = 1; sillM + 1.6 < eavesM; sillM += 2.5) {
      for (double at = -0.55; at < 0.6; at += 0.55) {
        painter.bar(plot.at(endM, at * sideM, sillM), plot.at(endM, at * sideM, sillM + 1.2), 0.6);
        painter.bar(plot.at(at * endM, sideM, sillM), plot.at(at * endM, sideM, sillM + 1.2), 0.6);
      }
    }
    if (painter.conditions.weather() == Weather.NIGHT) {
      painter.canvas.fill(Rgb.times(0xC8A060, painter.lighting.transmission(toEye.length())));
    } else {
      painter.fill(0x46505A, anchor(), 1);
    }
  }
}
