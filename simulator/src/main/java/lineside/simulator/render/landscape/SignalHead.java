package lineside.simulator.render.landscape;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.simulator.render.Truth;
import lineside.simulator.render.Weather;
import lineside.simulator.render.paint.Glow;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.Vec3;

/** A signal frame: its backboard, hoods, lenses and lights from the front, its case from behind. */
record SignalHead(SceneFrame frame, double openness) implements Prop {
  private static final int BOARD = 0x1B1D20;
  private static final int ROUND_CORNERS = 20;
  private static final double HOOD_M = 0.3;

  /** Half of the light is left this far off the axis, as the tangent of the angle. */
  private static final double BEAM = 0.2;

  private static final double STRAY_LIGHT = 0.12;

  /** Sunlight thrown back by an unlit lens, as a share of a lit lamp. */
  private static final double PHANTOM = 0.022;

  @Override
  public Vec3 anchor() {
    return frame.centre().position();
  }

  @Override
  public double radiusM() {
    // A halo reaches beyond the board.
    return frame.type().heightM() + frame.type().widthM() + 6;
  }

  @Override
  public void paint(Painter painter) {
    Vec3 sight = anchor().minus(painter.view.eye);
    double facing = sight.dot(frame.corner().ahead());
    if (facing <= 0) {
      back(painter);
      return;
    }
    board(painter, 0, 0);
    painter.fill(BOARD, anchor(), openness);
    if (painter.view.toCamera(anchor()).z() < frame.type().heightM() + frame.type().widthM()) {
      return;
    }
    FrameType type = frame.type();
    double timeS = painter.shot.timeS();
    Optional<Aspect> aspect = frame.display().at(type, timeS);
    painter.truth.frame(
        frame, aspect, sight.length(), box(painter.view, 0, 0, type.widthM(), type.heightM()));
    double offAxis = (sight.dot(sight) / (facing * facing) - 1) / (BEAM * BEAM);
    double strength =
        painter.conditions.lampGain() * (STRAY_LIGHT + (1 - STRAY_LIGHT) / (1 + offAxis));
    type.lamps().forEach(lamp -> lens(painter, lamp));
    aspect.ifPresent(shown -> lights(painter, shown, strength));
  }

  private void lights(Painter painter, Aspect aspect, double strength) {
    double timeS = painter.shot.timeS();
    for (Lamp lamp : frame.type().lamps()) {
      double level = frame.lamps().level(aspect, lamp, timeS);
      Glow.shine(
          painter,
          on(0, lamp.xM(), lamp.yM()),
          lamp.diameterM() / 2,
          Glow.of(lamp.colour()),
          strength * level);
    }
    for (Lamp lamp : frame.type().lamps()) {
      double level = frame.lamps().level(aspect, lamp, timeS);
      if (level > 0) {
        double sizeM = lamp.diameterM();
        painter.truth.light(
            lamp,
            box(painter.view, lamp.xM() - sizeM / 2, lamp.yM() - sizeM / 2, sizeM, sizeM),
            level);
      }
    }
    frame
        .type()
        .indicator()
        .ifPresent(
            indicator ->
                indicator
                    .text(aspect.vector())
                    .ifPresent(
                        text ->
                            text(
                                painter,
                                text,
                                Glow.of(indicator.colour()),
                                strength * frame.lamps().beat(timeS))));
  }

  private void text(Painter painter, String text, Glow colour, double strength) {
    FrameType type = frame.type();
    int columns = text.length() * (DotMatrix.COLUMNS + 1) - 1;
    double downM = 0.74 * type.heightM() / DotMatrix.ROWS;
    double acrossM = Math.min(0.9 * downM, 0.84 * type.widthM() / columns);
    for (int column = 0; column < columns; column++) {
      char character = text.charAt(column / (DotMatrix.COLUMNS + 1));
      for (int row = 0; row < DotMatrix.ROWS; row++) {
        if (DotMatrix.isLit(character, column % (DotMatrix.COLUMNS + 1), row)) {
          Vec3 dot =
              on(
                  0,
                  type.widthM() / 2 + (column - (columns - 1) / 2.0) * acrossM,
                  type.heightM() / 2 + (row - (DotMatrix.ROWS - 1) / 2.0) * downM);
          Glow.shine(painter, dot, 0.42 * Math.sqrt(acrossM * downM), colour, 0.3 * strength);
        }
      }
    }
  }

  private void lens(Painter painter, Lamp lamp) {
    double radiusM = lamp.diameterM() / 2;
    Glow colour = Glow.of(lamp.colour());
    if (painter.pixelsPerM(anchor()) * radiusM > 0.6) {
      disc(painter, lamp, radiusM * 1.25);
      painter.fill(0x0A0B0C, anchor(), openness);
      disc(painter, lamp, radiusM);
      painter.fill(Rgb.mix(0x24282C, colour.at(0.3), 0.22), anchor(), openness);
      hood(painter, lamp, radiusM * 1.2);
    }
    if (painter.conditions.weather() == Weather.LOW_SUN_BEHIND) {
      Vec3 centre = on(0, lamp.xM(), lamp.yM());
      Glow.shine(painter, centre, radiusM, colour, PHANTOM * openness);
      Glow.shine(painter, centre, radiusM, Glow.WARM_WHITE, PHANTOM * openness / 5);
    }
  }

  private void hood(Painter painter, Lamp lamp, double radiusM) {
    Vec3 previous = on(0, lamp.xM() - radiusM, lamp.yM());
    for (int i = 1; i <= 8; i++) {
      double angle = Math.PI * i / 8;
      double lengthM = Math.min(HOOD_M, 2 * radiusM) * Math.sin(angle);
      Vec3 next =
          on(
              -lengthM,
              lamp.xM() - radiusM * Math.cos(angle),
              lamp.yM() - radiusM * Math.sin(angle));
      painter.bar(previous, next, 0.015);
      previous = next;
    }
    painter.fill(0x4A4E54, anchor(), openness);
  }

  private void back(Painter painter) {
    board(painter, 0, 0);
    painter.fill(0x5A6064, anchor(), openness);
    board(painter, 0.25, 0.2 * frame.type().widthM());
    painter.fill(0x80868A, anchor(), openness);
  }

  /** A rectangle with rounded corners. */
  private void board(Painter painter, double behindM, double insetM) {
    FrameType type = frame.type();
    double roundM = type.widthM() * (type.indicator().isPresent() ? 0.05 : 0.2);
    Vec3[] outline = new Vec3[ROUND_CORNERS];
    int perCorner = ROUND_CORNERS / 4;
    for (int i = 0; i < ROUND_CORNERS; i++) {
      int corner = i / perCorner;
      double angle = Math.PI / 2 * (corner + (i % perCorner) / (perCorner - 1.0));
      double xM = corner == 0 || corner == 3 ? type.widthM() - roundM - insetM : roundM + insetM;
      double yM = corner < 2 ? type.heightM() - roundM - insetM : roundM + insetM;
      outline[i] = on(behindM, xM + roundM * Math.cos(angle), yM + roundM * Math.sin(angle));
    }
    painter.polygon(1, outline);
  }

  private void disc(Painter painter, Lamp lamp, double radiusM) {
    Vec3[] outline = new Vec3[ROUND_CORNERS];
    for (int i = 0; i < ROUND_CORNERS; i++) {
      double angle = 2 * Math.PI * i / ROUND_CORNERS;
      outline[i] =
          on(0, lamp.xM() + radiusM * Math.cos(angle), lamp.yM() + radiusM * Math.sin(angle));
    }
    painter.polygon(1, outline);
  }

  private Truth.Box box(View view, double xM, double yM, double widthM, double heightM) {
    var columns = new DoubleSummaryStatistics();
    var rows = new DoubleSummaryStatistics();
    for (int corner = 0; corner < 4; corner++) {
      Vec3 at = view.toCamera(on(0, xM + (corner & 1) * widthM, yM + (corner >> 1) * heightM));
      columns.accept(view.column(at) - 0.5);
      rows.accept(view.row(at) - 0.5);
    }
    return new Truth.Box(
        columns.getMin(),
        rows.getMin(),
        columns.getMax() - columns.getMin(),
        rows.getMax() - rows.getMin());
  }

  private Vec3 on(double behindM, double xM, double yM) {
    return frame.corner().at(behindM, xM, -yM);
  }
}
