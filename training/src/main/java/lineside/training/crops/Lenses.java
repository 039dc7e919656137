package lineside.training.crops;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** Draws the lens of one lamp, lit or dark. */
final class Lenses {
  private final Scene scene;
  private final Canvas canvas;
  private final Dice dice;

  // The lamps of one signal are of one make, and are seen from one side through one windscreen.
  private final double brightness;
  private final double squeeze;
  private final double angle;
  private final double hidden;
  private final double unevenness;
  private final double glare;
  private final double glareReach;
  private final double whitening;
  private final double raggedness;
  private final boolean diodes;
  private final Map<LampColour, Light> hues = new EnumMap<>(LampColour.class);

  Lenses(Scene scene, double diameter) {
    this.scene = scene;
    this.canvas = scene.canvas();
    this.dice = scene.dice();
    // A near signal is seen from outside its beam, and so dimmer and partly behind its hood.
    boolean offBeam = dice.chance(diameter > 5 ? 0.45 : 0.12);
    brightness =
        scene.lighting().night()
            ? dice.scale(0.7, 30)
            : offBeam ? dice.scale(0.22, 1.3) : dice.scale(0.6, 12);
    squeeze = offBeam || dice.chance(0.2) ? dice.between(0.55, 1) : 1;
    angle = dice.chance(0.6) ? dice.around(0.3) : dice.around(1.6);
    hidden = dice.chance(offBeam ? 0.5 : 0.15) ? dice.between(0.1, 0.5) : 0;
    unevenness = dice.chance(0.4) ? dice.between(0, 0.4) : dice.between(0.6, 0.97);
    glare = Math.min(dice.scale(0.025, 0.4) * Math.sqrt(brightness), 1.2);
    glareReach = dice.scale(0.6, scene.lighting().night() ? 2.6 : 1.9);
    whitening = dice.chance(0.6) ? dice.scale(0.05, 0.45) : 0;
    raggedness = offBeam && diameter > 4 && dice.chance(0.6) ? dice.between(0.5, 2.5) : 0;
    diodes = diameter > 9 && dice.chance(0.3);
    Arrays.stream(LampColour.values())
        .forEach(colour -> hues.put(colour, Light.lamp(colour, dice)));
  }

  /** An unlit lens, which gives back some of the light that falls on it, in its own colour. */
  void dark(double x, double y, double diameter, Light reflected, double tint) {
    Light glass =
        Light.lamp(dice.pick(List.of(LampColour.values())), dice)
            .towards(Light.grey(0.45), 1 - tint);
    Shape lens = Shape.box(x, y, diameter * squeeze, diameter, 1, angle);
    canvas.paint(
        lens.bounds(),
        (px, py) ->
            lens.coverage(px, py)
                * Math.min(1, Math.max(0.1, 1 - 2 * hidden + 3 * (py - y) / diameter + 0.5)),
        glass.times(reflected));
    if (diameter > 6 && dice.chance(0.15)) {
      canvas.paint(
          Shape.disc(x + dice.around(diameter / 4), y + dice.around(diameter / 4), diameter / 7),
          reflected.times(3));
    }
  }

  void lit(double x, double y, double diameter, LampColour colour) {
    Light hue = Objects.requireNonNull(hues.get(colour));
    double level = brightness * dice.scale(0.7, 1.4);
    // Dim yellow is brown and dim white is grey: unlit lenses look like that.
    level =
        Math.max(level, colour == LampColour.WHITE ? 0.9 : colour == LampColour.YELLOW ? 0.5 : 0);
    Shape lens = Shape.box(x, y, diameter * squeeze, diameter, 1, angle);
    double towards = dice.between(0, Math.PI);
    Shape hood =
        Shape.disc(
            x + hidden * diameter * Math.cos(towards),
            y + hidden * diameter * Math.sin(towards),
            diameter * 1.05);
    double spotX = (x + hood.x()) / 2 + dice.around(diameter / 10);
    double spotY = (y + hood.y()) / 2 + dice.around(diameter / 10);
    double pitch = Math.max(2.2, diameter / dice.between(4, 9));
    var patches = new Noise(dice, Math.max(2, diameter / 3));
    Canvas.Field face =
        (px, py) -> {
          double out =
              ((px - spotX) * (px - spotX) + (py - spotY) * (py - spotY)) / (diameter * diameter);
          double grid =
              diodes
                  ? 0.7
                      + 0.5
                          * Math.cos(2 * Math.PI * px / pitch)
                          * Math.cos(2 * Math.PI * py / pitch)
                  : 1;
          return lens.coverage(px, py)
              * hood.coverage(px, py)
              * grid
              * Math.max(0.1, 1 + raggedness * (patches.at(px, py) - 0.5))
              * (1 - unevenness + unevenness * Math.exp(-11 * out));
        };
    canvas.shine(lens.bounds(), face, hue.times(level));
    // Sensors leak between their channels, and cameras pale what is too bright.
    double pale = whitening * Math.max(0, level - (colour == LampColour.GREEN ? 0.3 : 0.6));
    canvas.shine(
        lens.bounds(),
        (px, py) -> face.at(px, py) * Math.min(1, face.at(px, py)),
        Light.grey(pale));
    canvas.glare(
        spotX, spotY, Math.max(2, diameter * 0.8) * glareReach, hue.times(glare / glareReach));
    if (level > 1.5 && dice.chance(0.3)) {
      // Head on, the beam lights the windscreen, and a veil of its colour lies over the whole head.
      canvas.glare(
          spotX, spotY, diameter * dice.between(1.5, 3.5), hue.times(dice.scale(0.05, 0.9)));
    }
    if (level > 5 && dice.chance(0.15)) {
      // The streak of a wiped windscreen.
      Shape streak = Shape.box(x, y, diameter * dice.between(4, 10), diameter / 2, 1, angle * 5);
      canvas.shine(
          streak.bounds(),
          (px, py) ->
              streak.coverage(px, py) * (1 - Math.hypot(px - x, py - y) / streak.halfWidth()),
          hue.times(0.3));
    }
    double core = Math.hypot(diameter * (1 - hidden / 2), 1.5) + Math.max(0, 0.5 * Math.log(level));
    scene
        .truth()
        .lamps
        .add(
            new Truth.LitLamp(
                colour, Box.around((x + hood.x()) / 2, (y + hood.y()) / 2, core, core)));
  }
}
