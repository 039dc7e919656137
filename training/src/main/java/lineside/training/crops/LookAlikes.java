package lineside.training.crops;

import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** Things that have a lamp's colour or brightness and are no signal. */
final class LookAlikes {
  private final Scene scene;
  private final Canvas canvas;
  private final Dice dice;

  LookAlikes(Scene scene) {
    this.scene = scene;
    this.canvas = scene.canvas();
    this.dice = scene.dice();
  }

  void addAny() {
    double x = scene.anywhere();
    double y = scene.anywhere();
    if (scene.truth().occupies(Box.around(x, y, 50, 50))) {
      return;
    }
    switch (dice.count(0, 10)) {
      case 0, 1 -> sign(x, y);
      case 2, 3 -> graffiti(x, y);
      case 4 -> worker(x, y);
      case 5 -> car(x, y);
      case 6 -> stripedPost(x, y);
      case 7 -> stripLights(x, y);
      case 8 -> glints(x, y);
      default -> streetLight(x, y);
    }
  }

  private void post(double x, double y, double width) {
    canvas.paint(
        Shape.line(x, y, x + dice.around(2), y + width * dice.between(8, 25), width),
        scene.material());
  }

  private void sign(double x, double y) {
    double size = dice.scale(4, 34);
    Light falling = scene.lighting().falling(dice);
    post(x, y, size / 8);
    double roundness = dice.chance(0.45) ? 1 : dice.between(0, 0.3);
    Shape plate =
        Shape.box(
            x,
            y,
            size,
            roundness == 1 ? size : size * dice.scale(0.5, 1.8),
            roundness,
            dice.chance(0.15) ? Math.PI / 4 : dice.around(0.1));
    Light paint = Light.paint(dice).times(falling);
    Light white = falling.times(0.75);
    Light black = falling.times(0.03);
    int kind = dice.count(0, 4);
    canvas.paint(plate, kind == 0 ? white : kind == 4 ? black : paint);
    canvas.paint(
        plate.grown(-size * dice.between(0.06, 0.16)),
        kind == 1 ? white : kind == 4 ? black : paint);
    if (kind != 2 || dice.chance(0.5)) {
      String text =
          dice.chance(0.7)
              ? String.valueOf(dice.count(1, 99))
              : String.valueOf((char) dice.count('A', 'Z'));
      for (Shape stroke :
          Glyphs.strokes(
              text,
              Box.around(x, y, size * 0.28 * text.length(), size * 0.45),
              size * 0.08,
              dice)) {
        canvas.paint(stroke, kind >= 3 ? white : black);
      }
    }
  }

  private void graffiti(double x, double y) {
    double size = dice.scale(5, 26);
    Light falling = scene.lighting().falling(dice);
    if (dice.chance(0.7)) {
      canvas.paint(
          Shape.box(
              x, y, size * dice.between(3, 9), size * dice.between(1.5, 3), 0, dice.around(0.3)),
          falling.times(dice.scale(0.04, 0.6)));
    }
    for (int layer = dice.count(1, 3); layer > 0; layer--) {
      Light paint = (dice.chance(0.2) ? Light.grey(0.7) : Light.paint(dice)).times(falling);
      double width = size * dice.scale(0.08, 0.5);
      boolean outlined = dice.chance(0.4);
      for (int i = dice.count(3, 9); i > 0; i--) {
        Shape stroke =
            Shape.box(
                x + dice.around(1.6 * size),
                y + dice.around(size / 2),
                width + size * dice.between(0, 0.9),
                width,
                1,
                dice.around(1.6));
        if (outlined) {
          canvas.paint(stroke.grown(width / 4), falling.times(0.03));
        }
        canvas.paint(stroke, paint);
      }
    }
  }

  private void worker(double x, double y) {
    double torso = dice.scale(3, 18);
    Light falling = scene.lighting().falling(dice);
    Light vest =
        (dice.chance(0.6)
                ? new Light(1.3, dice.between(0.08, 0.3), 0.03)
                : new Light(dice.between(0.4, 0.9), 1.1, 0.05))
            .times(falling);
    Light trousers = dice.chance(0.4) ? vest : falling.times(0.04);
    for (int side : new int[] {-1, 1}) {
      canvas.paint(
          Shape.line(
              x + side * torso * 0.18,
              y + torso / 2,
              x + side * torso * dice.between(0.1, 0.4),
              y + 1.7 * torso,
              torso * 0.3),
          trousers);
      canvas.paint(
          Shape.line(
              x + side * torso * 0.4,
              y - torso * 0.35,
              x + side * torso * 0.55,
              y + torso / 2,
              torso * 0.2),
          trousers);
    }
    canvas.paint(Shape.box(x, y, torso * 0.75, torso * 1.1, 0.4, dice.around(0.15)), vest);
    canvas.paint(
        Shape.box(x, y + torso * 0.15, torso * 0.75, torso * 0.1, 0, 0), falling.times(0.8));
    canvas.paint(
        Shape.disc(x, y - torso * 0.75, torso * 0.38),
        falling.times(dice.chance(0.5) ? Light.paint(dice) : new Light(0.5, 0.3, 0.2)));
  }

  private void car(double x, double y) {
    double width = dice.scale(9, 60);
    Light falling = scene.lighting().falling(dice);
    Light body =
        falling.times(dice.chance(0.5) ? Light.paint(dice) : Light.grey(dice.scale(0.03, 0.8)));
    boolean sideOn = dice.chance(0.4);
    double unit = sideOn ? width * 0.5 : width;
    canvas.paint(Shape.box(x, y + unit * 0.28, width, unit * 0.2, 0.5, 0), falling.times(0.015));
    canvas.paint(
        Shape.box(x, y - unit * 0.25, width * (sideOn ? 0.6 : 0.82), unit * 0.45, 0.5, 0), body);
    canvas.paint(Shape.box(x, y, width, unit * 0.42, 0.4, 0), body);
    canvas.paint(
        Shape.box(x, y - unit * 0.28, width * (sideOn ? 0.5 : 0.68), unit * 0.22, 0.4, 0),
        falling.times(dice.scale(0.02, 0.2)));
    // In the dark, a tail light is just a red light; only the map can tell it from a signal.
    if (!sideOn && !scene.lighting().night()) {
      Light rear =
          dice.chance(0.7)
              ? new Light(1, 0.04, 0.03).times(dice.scale(0.15, 2))
              : new Light(1, 0.9, 0.7).times(dice.scale(0.5, 4));
      double wide = width * dice.between(0.12, 0.26);
      double high = width * dice.between(0.07, 0.15);
      for (int side : new int[] {-1, 1}) {
        canvas.paint(
            Shape.box(x + side * (width - wide) * 0.48, y - width * 0.07, wide, high, 0.6, 0),
            rear);
      }
      canvas.paint(
          Shape.box(x, y + width * 0.03, width * 0.26, width * 0.07, 0, 0), falling.times(0.7));
    }
  }

  private void stripedPost(double x, double y) {
    double width = dice.scale(1.5, 9);
    double length = width * dice.between(1.2, 4);
    double angle = dice.chance(0.7) ? Math.PI / 2 : dice.around(0.5);
    Light falling = scene.lighting().falling(dice);
    List<Light> bands = List.of(Light.paint(dice), Light.grey(dice.chance(0.7) ? 0.8 : 0.03));
    for (int i = dice.count(2, 7); i >= 0; i--) {
      canvas.paint(
          Shape.box(
              x + (i - 2) * length * Math.cos(angle),
              y + (i - 2) * length * Math.sin(angle),
              length,
              width,
              0,
              angle),
          bands.get(i % 2).times(falling));
    }
  }

  private void stripLights(double x, double y) {
    double length = dice.scale(7, 30);
    double angle = dice.around(1.2);
    double run = dice.chance(0.5) ? angle : dice.around(1.6);
    Light light =
        new Light(1, dice.between(0.7, 1.1), dice.between(0.4, 1.1)).times(dice.scale(0.8, 5));
    double along = -25;
    for (int i = dice.count(1, 6); i > 0; i--) {
      canvas.paint(
          Shape.box(
              x + along * Math.cos(run),
              y + along * Math.sin(run),
              length,
              Math.max(1, length / 7),
              0.5,
              angle),
          light);
      along += length * 1.4;
      length *= 0.8;
    }
  }

  /** The sun in glass or on steel. */
  private void glints(double x, double y) {
    if (scene.lighting().night()) {
      return;
    }
    Light sun = scene.lighting().sun().towards(Light.grey(1.5), 0.3);
    for (int i = dice.count(1, 5); i > 0; i--) {
      Shape glint =
          Shape.box(
              x + dice.around(18),
              y + dice.around(18),
              dice.scale(1, 9),
              dice.scale(1, 4),
              0.6,
              dice.around(1.6));
      canvas.paint(glint, sun.times(dice.scale(0.4, 3)));
      canvas.glare(glint.x(), glint.y(), dice.scale(1.5, 5), sun.times(dice.scale(0.01, 0.2)));
    }
  }

  /** A flat lantern over a road, or on the ceiling of a station or an underpass. */
  private void streetLight(double x, double y) {
    double size = dice.scale(2, 14);
    Light light =
        (dice.chance(0.5)
                ? new Light(1, dice.between(0.55, 1), dice.scale(0.08, 0.4))
                : Light.lamp(LampColour.WHITE, dice))
            .times(dice.scale(1, 12));
    if (dice.chance(0.5)) {
      post(x + size * dice.around(2), y, Math.max(1, size / 3));
    }
    canvas.paint(
        Shape.box(x, y, size * dice.between(1.2, 2.4), size * 0.7, 1, dice.around(0.3)), light);
    canvas.glare(x, y, size * dice.scale(0.8, 2), light.times(dice.scale(0.01, 0.15)));
  }
}
