package lineside.training.crops;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** Draws a signal of no particular country: any layout of lamps, and any colour at any place. */
final class Signals {
  private static final List<LampColour> COLOURS =
      List.of(
          LampColour.RED,
          LampColour.RED,
          LampColour.RED,
          LampColour.YELLOW,
          LampColour.YELLOW,
          LampColour.YELLOW,
          LampColour.GREEN,
          LampColour.GREEN,
          LampColour.GREEN,
          LampColour.WHITE);

  private final Scene scene;
  private final Canvas canvas;
  private final Dice dice;
  private final double diameter;
  private final double lean;
  private final Lenses lenses;
  private final Light falling;
  private final Light black;
  private LampColour colour;

  Signals(Scene scene) {
    this.scene = scene;
    this.canvas = scene.canvas();
    this.dice = scene.dice();
    diameter = dice.chance(0.7) ? dice.scale(1.5, 8) : dice.scale(6, 26);
    lean = dice.around(dice.chance(0.8) ? 0.05 : 0.2);
    lenses = new Lenses(scene, diameter);
    falling = scene.lighting().falling(dice);
    // Air between the camera and a far signal pales its black.
    black =
        falling
            .times(dice.scale(0.006, 0.06))
            .plus(scene.lighting().sky().times(dice.scale(0.002, diameter < 6 ? 0.09 : 0.03)));
    colour = dice.pick(COLOURS);
  }

  /** Adds one, unless it finds no free place. */
  void add() {
    double x = dice.between(6, canvas.side - 6);
    double y = dice.between(6, canvas.side - 6);
    if (scene.truth().occupies(Box.around(x, y + diameter * 4, diameter * 5 + 4, diameter * 17))) {
      return;
    }
    if (dice.chance(0.85)) {
      double end = dice.chance(0.8) ? 40 : -12;
      canvas.paint(
          Shape.line(
              x,
              y,
              x - lean * end * diameter,
              y + end * diameter,
              diameter * dice.between(0.4, 1.1)),
          scene.material());
    }
    List<Runnable> lights = new ArrayList<>();
    Box head = head(x, y, lights);
    double gap = diameter * dice.between(0.2, 2);
    if (dice.chance(0.3)) {
      head(x + (dice.chance(0.7) ? 0 : dice.around(diameter)), y + head.height() + gap, lights);
    } else if (dice.chance(0.3)) {
      indicator(x, y + (dice.chance(0.5) ? 1 : -1) * (head.height() / 2 + gap + 1.6 * diameter));
    } else if (dice.chance(0.5)) {
      plate(x, y + head.height() / 2 + gap + 2 * diameter);
    }
    lights.forEach(Runnable::run);
  }

  /** Draws the board and leaves the lit lamps for later, since their glare lies over everything. */
  private Box head(double x, double y, List<Runnable> lights) {
    int rows = dice.pick(List.of(1, 2, 2, 3, 3, 3, 4, 5));
    int columns = dice.chance(0.25) ? 2 : 1;
    double pitch = diameter * dice.between(1.2, 2.3);
    double margin = diameter * dice.scale(0.2, 1.4);
    double turn = lean + (dice.chance(0.08) ? Math.PI / 2 : 0);
    Shape board =
        Shape.box(
            x,
            y,
            (columns - 1) * pitch + diameter + 2 * margin,
            (rows - 1) * pitch + diameter + 2 * margin,
            dice.chance(0.5) ? 1 : dice.between(0, 0.6),
            turn);
    boolean visible = contrast(board.bounds()) > 0.07;
    boolean bare = dice.chance(0.05) && diameter < 5 && colour != LampColour.YELLOW;
    if (!bare) {
      if (dice.chance(0.25)) {
        canvas.paint(
            board.grown(diameter * dice.between(0.1, 0.35)), falling.times(dice.between(0.3, 0.8)));
      }
      canvas.paint(board, black);
      var dirt = new Noise(dice, diameter * 1.5);
      canvas.paint(
          board.bounds(),
          (px, py) -> board.coverage(px, py) * dirt.at(px, py),
          black.times(dice.scale(0.5, 2)));
      (visible && board.bounds().longerSide() >= 8 ? scene.truth().heads : scene.truth().headDoubts)
          .add(board.bounds());
    }
    int places = rows * columns;
    Set<Integer> lit = new HashSet<>();
    for (int i = dice.pick(List.of(0, 0, 1, 1, 1, 1, 1, 2, 2, 2)); i > 0; i--) {
      lit.add(dice.count(0, places - 1));
    }
    // Low sun shines into every lens alike, where a lit lamp stands out from its neighbours.
    boolean phantom =
        places > 1 && !scene.lighting().night() && dice.chance(lit.isEmpty() ? 0.7 : 0.12);
    Light reflected =
        phantom
            ? scene
                .lighting()
                .sun()
                .times(
                    dice.between(0.04, lit.isEmpty() ? 0.26 : 0.12) / scene.lighting().sun().red())
                .plus(black)
            : black.times(dice.scale(0.6, 3));
    double tint = phantom ? dice.between(0.4, 0.95) : dice.between(0, 0.5);
    Light hood = black.times(dice.scale(0.3, 3));
    for (int place = 0; place < places; place++) {
      int row = place / columns;
      double u = (place % columns - (columns - 1) / 2.0) * pitch;
      double v = (row - (rows - 1) / 2.0) * pitch;
      double lampX = x + u * board.cos() - v * board.sin();
      double lampY = y + u * board.sin() + v * board.cos();
      if (!bare) {
        canvas.paint(Shape.disc(lampX, lampY - 0.14 * diameter, 1.2 * diameter), hood);
        lenses.dark(lampX, lampY, diameter, lit.contains(place) ? black : reflected, tint);
      }
      colour = dice.chance(0.6) || !lit.contains(place) ? colour : dice.pick(COLOURS);
      LampColour shown = colour;
      // A white dot with no board behind it could be anything, except in the dark.
      if (lit.contains(place)
          && (shown != LampColour.WHITE || scene.lighting().night() || (visible && !bare))) {
        double size = diameter * (shown == LampColour.WHITE ? dice.between(0.55, 1) : 1);
        lights.add(() -> lenses.lit(lampX, lampY, size, shown));
      }
    }
    return board.bounds();
  }

  /** How much darker the board is than what lies around it. */
  private double contrast(Box box) {
    double sum = 0;
    for (int i = 0; i < 16; i++) {
      sum +=
          Math.min(
              0.25,
              canvas
                      .at(
                          box.centreX() + 0.7 * box.width() * Math.cos(i * Math.PI / 8),
                          box.centreY() + 0.65 * box.height() * Math.sin(i * Math.PI / 8))
                      .lightness()
                  - black.lightness());
    }
    return sum / 16;
  }

  /** A lit digit is no lamp, though a far one cannot be told from one. */
  private void indicator(double x, double y) {
    Shape board = Shape.box(x, y, diameter * 2.8, diameter * 3.4, 0.1, lean);
    canvas.paint(board, black);
    scene.truth().headDoubts.add(board.bounds());
    Box glyph = Box.around(x, y, diameter * 1.5, diameter * 2.4);
    Light light =
        Light.lamp(dice.chance(0.5) ? LampColour.WHITE : LampColour.YELLOW, dice)
            .times(dice.scale(0.5, 3));
    for (Shape stroke :
        Glyphs.strokes(
            String.valueOf(dice.count(1, 16)), glyph, diameter * dice.between(0.12, 0.36), dice)) {
      canvas.paint(stroke, light);
    }
    canvas.glare(x, y, glyph.height() / 2, light.times(dice.scale(0.005, 0.15)));
    if (glyph.height() < 7) {
      scene.truth().lampDoubts.add(board.bounds());
    }
  }

  /** The number plate, or the white and red plate of a mast. */
  private void plate(double x, double y) {
    double width = diameter * dice.between(0.8, 2);
    double height = diameter * dice.between(1, 4);
    canvas.paint(Shape.box(x, y, width, height, 0, lean), falling.times(dice.between(0.4, 0.85)));
    if (dice.chance(0.6)) {
      canvas.paint(
          Shape.box(x, y, width, height / 3, 0, lean),
          falling.times(
              dice.chance(0.7) ? new Light(0.55, 0.04, 0.04) : new Light(0.7, 0.5, 0.04)));
    }
  }
}
