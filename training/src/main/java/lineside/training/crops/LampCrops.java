package lineside.training.crops;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** The endless source of crops for the lamp network. */
public final class LampCrops {
  /** The side of a crop. */
  public static final int SIDE = 104;

  /** A picture and what it shows. */
  public record Crop(Pixels pixels, Truth truth) {}

  /** A new line is rendered after so many crops of renderings, up to a number of views. */
  private static final int CROPS_PER_LINE = 100;

  private static final int MOST_VIEWS = 4000;

  private final Photos photos;
  private final Dice dice;
  private final List<Photo> views = new ArrayList<>();
  private int viewsUsed;

  /** Without any photographs, all scenery is drawn. */
  public LampCrops(Photos photos, Dice dice) {
    this.photos = photos;
    this.dice = dice;
  }

  /** A new crop. */
  public Crop next() {
    var scene = new Scene(new Canvas(SIDE), new Truth(), Lighting.any(dice), dice);
    double kind = dice.between(0, 1);
    boolean photographed = kind < 0.08 || (kind < 0.22 && !photos.lit.isEmpty());
    if (kind < 0.08) {
      rendered(scene);
    } else if (photographed) {
      photographedLamp(scene);
    } else {
      photos.background(scene);
      drawnThings(scene, kind > 0.55);
    }
    Pixels pixels =
        new Camera(dice, photographed ? dice.between(0.1, 0.8) : dice.chance(0.25) ? 0.4 : 1)
            .shoot(scene.canvas());
    scene.truth().doubtLamps(lamp -> !discernible(pixels, lamp));
    return new Crop(pixels, scene.truth());
  }

  private void rendered(Scene scene) {
    if (viewsUsed++ % CROPS_PER_LINE == 0 && views.size() < MOST_VIEWS) {
      views.addAll(new Renderings(dice).ofNewLine());
    }
    Photo view = dice.pick(views);
    double scale = dice.chance(0.6) ? 1 : dice.scale(0.75, 1.5);
    double slack = view.picture().cols() * scale - SIDE;
    scene
        .truth()
        .add(
            view.draw(
                scene.canvas(),
                scale,
                -Math.rint(slack * dice.between(0.2, 0.8)),
                -Math.rint(slack * dice.between(0.2, 0.8)),
                Grading.NONE));
  }

  private void photographedLamp(Scene scene) {
    // Yellow is rare in the photographs, so each colour is tried for alike.
    LampColour wanted = dice.pick(List.of(LampColour.values()));
    List<Photo> set = dice.pick(photos.lit);
    Photo photo = dice.pick(set);
    for (int i = 0;
        i < 4 && photo.truth().lamps.stream().noneMatch(lamp -> lamp.colour() == wanted);
        i++) {
      photo = dice.pick(set);
    }
    Box lamp = dice.pick(photo.truth().lamps).box();
    double scale = Math.min(dice.between(1, 1.5), dice.scale(3, 24) / lamp.longerSide());
    photos.background(scene);
    Light gain =
        new Light(dice.scale(0.9, 1.1), 1, dice.scale(0.85, 1.15)).times(dice.scale(0.6, 1.8));
    scene
        .truth()
        .add(
            photo.draw(
                scene.canvas(),
                scale,
                dice.between(14, SIDE - 14) - lamp.centreX() * scale,
                dice.between(14, SIDE - 14) - lamp.centreY() * scale,
                new Grading(gain, gain, 1, false)));
  }

  private void drawnThings(Scene scene, boolean withSignals) {
    var scenery = new Scenery(scene);
    var lookAlikes = new LookAlikes(scene);
    for (int i = dice.count(-1, 3); i > 0; i--) {
      scenery.addAny();
    }
    for (int i = dice.count(-1, 3); i > 0; i--) {
      lookAlikes.addAny();
    }
    for (int i = withSignals ? dice.count(3, 6) : 0; i > 0; i--) {
      new Signals(scene).add();
    }
    if (dice.chance(0.12)) {
      scenery.wires();
    }
    scene.veil();
  }

  /** Whether the camera left enough of the lamp and of its colour to tell what it is. */
  private static boolean discernible(Pixels pixels, Truth.LitLamp lamp) {
    double x = lamp.box().centreX();
    double y = lamp.box().centreY();
    double radius = lamp.box().longerSide() / 2;
    double brighter = pixels.ring(x, y, 0.3 * radius, 0) - pixels.ring(x, y, 1.3 * radius + 1.5, 0);
    if (lamp.colour() == LampColour.WHITE) {
      return brighter > 45;
    }
    double around = 3 * radius + 7;
    double aroundCr = pixels.ring(x, y, around, 1) - 128;
    double aroundCb = pixels.ring(x, y, around, 2) - 128;
    for (double reach : new double[] {0.3 * radius, radius + 0.5, 1.5 * radius + 1}) {
      double cr = pixels.ring(x, y, reach, 1) - 128;
      double cb = pixels.ring(x, y, reach, 2) - 128;
      // The colour must be the lamp's own: in evening sun every bright speck is yellow.
      double own = tint(lamp.colour(), cr, cb);
      double tint = Math.min(own, own - 0.6 * tint(lamp.colour(), aroundCr, aroundCb));
      // A yellow that looks orange is never taught as yellow, so that such doubt falls to red.
      boolean orange = lamp.colour() == LampColour.YELLOW && -cb < 1.2 * cr;
      boolean faint =
          lamp.colour() == LampColour.YELLOW && (tint < 9 || brighter < 30) && tint < 30;
      if (!orange
          && !faint
          && tint > 5
          && ((brighter * tint > 330 && brighter > 22)
              || (tint > 18 && brighter > 6)
              || tint > 35)) {
        return true;
      }
    }
    return false;
  }

  private static double tint(LampColour colour, double cr, double cb) {
    return switch (colour) {
      case RED -> cr - 2;
      case YELLOW -> 0.8 * (-cb - 5);
      case GREEN -> -cr - 0.3 * Math.max(0, cb);
      case WHITE -> 0;
    };
  }
}
