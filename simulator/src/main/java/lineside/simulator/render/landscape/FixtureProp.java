package lineside.simulator.render.landscape;

import lineside.simulator.render.paint.Glow;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;

/** Draws road lights, street lamps, workers, masts and balises. */
record FixtureProp(Fixture fixture, double openness) implements Prop {
  @Override
  public Vec3 anchor() {
    return fixture.foot().position();
  }

  @Override
  public double radiusM() {
    return 12;
  }

  @Override
  public void paint(Painter painter) {
    switch (fixture.kind()) {
      case ROAD_LIGHT_RED -> roadLight(painter, Glow.RED, 3.8);
      case ROAD_LIGHT_YELLOW -> roadLight(painter, Glow.YELLOW, 3.5);
      case ROAD_LIGHT_GREEN -> roadLight(painter, Glow.GREEN, 3.2);
      case STREET_LAMP -> streetLamp(painter);
      case WORKER_ORANGE -> worker(painter, 0xFF6A14);
      case WORKER_YELLOW -> worker(painter, 0xD2F028);
      case MAST -> upright(painter, 0, -0.5, 9, 0.45, 0x747A7C);
      case HOARDING -> upright(painter, 0, -0.5, 10, 3, 0x6E6A60);
      case BALISE -> balise(painter);
    }
  }

  private void roadLight(Painter painter, Glow colour, double heightM) {
    upright(painter, 0, -0.5, 3, 0.1, 0x8A8E90);
    upright(painter, 0, 3, 4, 0.36, 0x1C1E20);
    if (painter.view.ahead.dot(fixture.foot().ahead()) > 0) {
      Glow.shine(
          painter, anchor().raised(heightM), 0.1, colour, 0.7 * painter.conditions.lampGain());
    }
  }

  private void streetLamp(Painter painter) {
    Vec3 lantern = fixture.foot().at(0, 0.9, 6.6);
    painter.bar(anchor().raised(6.5), lantern.raised(0.1), 0.1);
    upright(painter, 0, -0.5, 6.5, 0.12, 0x8A8E90);
    if (painter.lighting.palette.daylight() < 0.6) {
      Glow.shine(painter, lantern, 0.16, Glow.WARM_WHITE, 0.8);
    }
  }

  private void worker(Painter painter, int vest) {
    upright(painter, -0.11, -0.4, 0.5, 0.17, 0x28303E);
    upright(painter, 0.11, -0.4, 0.5, 0.17, 0x28303E);
    upright(painter, -0.28, 0.45, 1.05, 0.11, 0x28303E);
    upright(painter, 0.28, 0.45, 1.05, 0.11, 0x28303E);
    upright(painter, 0, 1.1, 1.3, 0.17, 0xC89878);
    upright(painter, 0, 1.28, 1.4, 0.22, 0xF0F0E8);
    // The vest is retroreflective: it is as bright in the headlight as by day.
    Vec3 at = painter.view.toCamera(anchor());
    painter.bar(
        anchor().raised(0.45), anchor().raised(1.1), 0.46, painter.lighting.transmission(at.z()));
    painter.canvas.fill(
        Rgb.times(
            vest, Math.min(1, 1.3 * painter.lighting.gain(at.x() / 4, at.z() / 5, openness))));
  }

  private void balise(Painter painter) {
    Placement at = fixture.foot();
    painter.polygon(
        1,
        at.at(-0.14, -0.25, -0.16),
        at.at(-0.14, 0.25, -0.16),
        at.at(0.14, 0.25, -0.08),
        at.at(0.14, -0.25, -0.08));
    painter.fill(0xE2B820, anchor(), openness);
  }

  private void upright(
      Painter painter, double rightM, double fromM, double toM, double widthM, int colour) {
    painter.bar(fixture.foot().at(0, rightM, fromM), fixture.foot().at(0, rightM, toM), widthM);
    painter.fill(colour, anchor(), openness);
  }
}
