package lineside.training.crops;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.IndicatorGrid;
import lineside.signalling.internal.frame.LampColour;

/** The endless source of crops for the indicator network. */
public final class IndicatorCrops {
  /**
   * A display that is expected in the middle of a picture, and stands somewhat off it.
   *
   * @param answer the right one of the network's outputs
   * @param characterPx the height of the character, were it lit
   */
  public record Crop(
      Pixels pixels, boolean numbers, int answer, LampColour colour, double characterPx) {}

  private final Photos photos;
  private final Dice dice;

  /** Without any photographs, all scenery is drawn. */
  public IndicatorCrops(Photos photos, Dice dice) {
    this.photos = photos;
    this.dice = dice;
  }

  /** A new crop, of as many pixels as a camera would give it. */
  public Crop next() {
    double height = dice.chance(0.75) ? dice.scale(7, 26) : dice.scale(20, 60);
    int side = (int) Math.round(IndicatorGrid.CONTEXT * height * dice.scale(0.88, 1.14));
    var scene = new Scene(new Canvas(side), new Truth(), Lighting.any(dice), dice);
    photos.background(scene);
    double width = height * dice.between(0.7, 1.1);
    Shape board =
        Shape.box(
            side / 2.0 + dice.around(0.27 * width),
            side / 2.0 + dice.around(0.27 * height),
            width,
            height,
            dice.between(0, 0.3),
            dice.around(0.06));
    boolean numbers = dice.chance(0.6);
    LampColour colour = dice.chance(0.5) ? LampColour.WHITE : LampColour.YELLOW;
    double character = height * dice.between(0.56, 0.88);
    int answer = draw(scene, board, numbers, colour, character);
    scene.veil();
    return new Crop(
        new Camera(dice, dice.between(0.3, 1)).shoot(scene.canvas()),
        numbers,
        answer,
        colour,
        character);
  }

  private int draw(Scene scene, Shape board, boolean numbers, LampColour colour, double character) {
    Canvas canvas = scene.canvas();
    double kind = dice.between(0, 1);
    if (kind < 0.06 && !scene.lighting().night()) {
      new Scenery(scene).addAny();
      return IndicatorGrid.NO_CHARACTER;
    }
    Light black =
        scene
            .lit(Light.grey(dice.scale(0.006, 0.06)))
            .plus(scene.lighting().sky().times(dice.scale(0.002, 0.06)));
    surroundings(scene, board, black);
    canvas.paint(board, black);
    if (dice.chance(0.3)) {
      // The unlit ends of light guides.
      Light speck = black.times(dice.between(1.3, 2.5));
      Glyphs.dots(
              "8",
              Box.around(board.x(), board.y(), 0.6 * character, character),
              character / 12,
              dice)
          .forEach(dot -> canvas.paint(dot, speck));
    }
    if (kind < 0.2) {
      return IndicatorGrid.DARK;
    }
    Light light =
        Light.lamp(colour, dice).times(dice.scale(0.45, scene.lighting().night() ? 7 : 3.5));
    if (kind < 0.27) {
      nonsense(canvas, board, character, light);
      return IndicatorGrid.NO_CHARACTER;
    }
    int[] choices = IndicatorGrid.choices(numbers);
    int answer = choices[dice.count(2, choices.length - 1)];
    character(canvas, board, IndicatorGrid.text(answer), character, light);
    if (kind < 0.33 && !scene.lighting().night()) {
      // A mast in front may make a 3 of an 8.
      canvas.paint(
          Shape.box(
              board.x() + dice.around(0.3 * character),
              board.y(),
              character * dice.between(0.3, 0.9),
              4 * canvas.side,
              0,
              dice.chance(0.7) ? dice.around(0.1) : dice.around(1.6)),
          black.times(2).plus(scene.lit(Light.grey(dice.scale(0.1, 0.6)))));
      return IndicatorGrid.NO_CHARACTER;
    }
    return answer;
  }

  /** The mast, and the head or the other display that is mounted above or below. */
  private void surroundings(Scene scene, Shape board, Light black) {
    Canvas canvas = scene.canvas();
    double height = 2 * board.halfHeight();
    canvas.paint(
        Shape.line(
            board.x(),
            board.y(),
            board.x(),
            board.y() + 2 * height,
            height * dice.between(0.1, 0.35)),
        scene.material());
    if (dice.chance(0.15)) {
      canvas.paint(board.grown(height * dice.between(0.03, 0.08)), scene.lit(Light.grey(0.6)));
    }
    for (int side : new int[] {-1, 1}) {
      double y = board.y() + side * height * dice.between(1.02, 1.3);
      Shape other =
          Shape.box(
              board.x() + dice.around(0.15 * height),
              y,
              height * dice.between(0.7, 1.5),
              height,
              dice.between(0, 0.6),
              0);
      if (dice.chance(0.4)) {
        canvas.paint(other, black);
        if (dice.chance(0.25)) {
          character(
              canvas,
              other,
              String.valueOf(dice.count(1, 16)),
              0.7 * height,
              Light.lamp(dice.pick(List.of(LampColour.WHITE, LampColour.YELLOW)), dice)
                  .times(dice.scale(0.5, 3)));
        } else if (dice.chance(0.7)) {
          new Lenses(scene, 0.27 * height)
              .lit(
                  other.x() + dice.around(0.25 * height),
                  y - side * height * dice.between(0, 0.25),
                  0.27 * height,
                  dice.pick(List.of(LampColour.values())));
        }
      }
    }
  }

  private void character(Canvas canvas, Shape board, String text, double height, Light light) {
    double width =
        Math.min(
            1.9 * board.halfWidth(),
            height * (text.length() == 1 ? dice.between(0.45, 0.9) : dice.between(0.75, 1.5)));
    Box box =
        Box.around(
            board.x() + dice.around(0.03 * height),
            board.y() + dice.around(0.04 * height),
            0.92 * width,
            0.9 * height);
    boolean dotted = dice.chance(0.6);
    glow(
        canvas,
        dotted
            ? Glyphs.dots(text, box, height * dice.between(0.07, 0.16), dice)
            : Glyphs.strokes(text, box, height * dice.between(0.06, 0.17), dice),
        box,
        light.times(dotted ? 1.6 : 1));
  }

  /** A lamp, a dazzle, or a display with most of its dots failed. */
  private void nonsense(Canvas canvas, Shape board, double size, Light light) {
    Box box = Box.around(board.x(), board.y(), 0.65 * size, size);
    List<Shape> marks = new ArrayList<>();
    if (dice.chance(0.5)) {
      marks.add(
          Shape.disc(
              board.x() + dice.around(size / 4),
              board.y() + dice.around(size / 4),
              size * dice.between(0.25, 1.2)));
    } else {
      for (int i = dice.count(3, 14); i > 0; i--) {
        marks.add(
            Shape.disc(
                board.x() + dice.around(box.width() / 2),
                board.y() + dice.around(size / 2),
                size * 0.15));
      }
    }
    glow(canvas, marks, box, light.times(1.5));
  }

  private void glow(Canvas canvas, List<Shape> marks, Box box, Light light) {
    double unevenness = dice.between(0, 0.35);
    double slant = dice.around(0.08);
    for (Shape mark : marks) {
      canvas.paint(
          new Shape(
              mark.x() + (marks.size() > 12 ? slant * (mark.y() - box.centreY()) : 0),
              mark.y(),
              mark.halfWidth(),
              mark.halfHeight(),
              mark.radius(),
              mark.cos(),
              mark.sin()),
          light.times(1 + dice.around(unevenness)));
    }
    canvas.glare(
        box.centreX(),
        box.centreY(),
        box.height() * dice.between(0.5, 1.2),
        light.times(dice.scale(0.003, 0.06)));
  }
}
