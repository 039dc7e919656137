package lineside.training.crops;

import lineside.per.internal.lamps.Box;

/**
 * What stands along a railway and lacks in photographs of roads: masts, wires, bridges, thickets.
 */
final class Scenery {
  private final Scene scene;
  private final Canvas canvas;
  private final Dice dice;

  Scenery(Scene scene) {
    this.scene = scene;
    this.canvas = scene.canvas();
    this.dice = scene.dice();
  }

  /** Sky over ground, for crops without a photograph. */
  void landscape() {
    canvas.paint(canvas.whole(), (x, y) -> 1, scene.lighting().sky());
    double horizon = dice.between(-0.6, 1.1) * canvas.side;
    var ground = new Box(0, horizon, canvas.side, 2 * canvas.side);
    canvas.paint(ground, (x, y) -> 1, scene.material().times(0.35));
    canvas.paint(
        ground,
        new Noise(dice, dice.scale(2, 20)).above(0.45, dice.scale(1, 5)),
        scene.material().times(0.6));
    if (dice.chance(0.6)) {
      foliage();
    }
  }

  void addAny() {
    switch (dice.count(0, 13)) {
      case 0, 1 -> mast();
      case 2 -> wires();
      case 3, 4 -> lattice();
      case 5, 6 -> foliage();
      case 7 -> wall();
      case 8 -> openings();
      case 9, 10 -> specks();
      default -> jumble();
    }
  }

  void mast() {
    double x = scene.anywhere();
    double width = dice.scale(1, 10);
    double lean = dice.around(6);
    double top = dice.between(-60, 60);
    canvas.paint(Shape.line(x, top, x + lean, canvas.side + 9, width), scene.material());
    canvas.paint(
        Shape.line(x + width / 3, top, x + width / 3 + lean, canvas.side + 9, width / 3),
        scene.material());
    for (int i = dice.count(0, 3); i > 0; i--) {
      canvas.paint(
          Shape.box(
              x + dice.around(width),
              scene.anywhere(),
              width * dice.scale(0.7, 3),
              width * dice.scale(0.7, 3),
              dice.between(0, 0.6),
              0),
          scene.material());
    }
  }

  void wires() {
    Light light = scene.material();
    double angle = dice.around(1.6);
    for (int i = dice.count(1, 3); i > 0; i--) {
      double x = scene.anywhere();
      double y = scene.anywhere();
      canvas.paint(Shape.box(x, y, 250, dice.scale(0.4, 2), 0, angle + dice.around(0.2)), light);
      if (dice.chance(0.4)) {
        // An insulator; glass ones are green.
        Light insulator =
            dice.chance(0.3) ? scene.lit(new Light(0.15, 0.32, 0.27)) : scene.material();
        canvas.paint(Shape.box(x, y, dice.scale(5, 18), dice.scale(2, 6), 0.7, angle), insulator);
      }
    }
  }

  private void lattice() {
    double depth = dice.scale(4, 24);
    double bar = Math.max(0.7, depth * dice.between(0.08, 0.3));
    double start = scene.anywhere();
    double slope = dice.around(0.15);
    boolean upright = dice.chance(0.5);
    Light light = scene.material();
    double step = depth * dice.between(0.6, 1.3);
    int panel = 0;
    for (double along = -dice.between(0, step); along < canvas.side; along += step) {
      double a = start + slope * along;
      double b = a + slope * step;
      double rise = panel++ % 2 * depth;
      for (double[] ends :
          new double[][] {{a, b}, {a + depth, b + depth}, {a + rise, b + depth - rise}}) {
        canvas.paint(
            upright
                ? Shape.line(ends[0], along, ends[1], along + step, bar)
                : Shape.line(along, ends[0], along + step, ends[1], bar),
            light);
      }
    }
  }

  /** A crown with sunlit leaves, in any season, and sky shining through its gaps. */
  private void foliage() {
    Shape crown = Shape.disc(scene.anywhere(), scene.anywhere() + 20, dice.scale(40, 200));
    Light leaf =
        dice.chance(0.6)
            ? new Light(dice.between(0.08, 0.22), 0.22, dice.between(0.02, 0.08))
            : new Light(0.36, dice.between(0.1, 0.3), dice.between(0.03, 0.12));
    var gaps = new Noise(dice, dice.scale(3, 14));
    double density = dice.between(0.55, 0.85);
    Canvas.Field leaves =
        (x, y) -> {
          double rim =
              ((x - crown.x()) * (x - crown.x()) + (y - crown.y()) * (y - crown.y()))
                  / (crown.radius() * crown.radius());
          double share = rim > 1 ? 0 : (density * (1 - rim * rim) - gaps.at(x, y)) * 14;
          return share > 1 ? 1 : share;
        };
    canvas.paint(
        crown.bounds(), leaves, leaf.times(scene.lighting().shade()).times(dice.scale(0.15, 0.8)));
    Canvas.Field sunlit =
        new Noise(dice, dice.scale(2.5, 12)).above(dice.between(0.4, 0.7), dice.scale(2, 8));
    canvas.paint(
        crown.bounds(),
        (x, y) -> {
          double share = sunlit.at(x, y);
          return share > 0 ? share * leaves.at(x, y) : 0;
        },
        leaf.times(scene.lighting().sun()).times(dice.scale(0.5, 1.8)));
  }

  /**
   * A wall, a train's side or a bridge, at times with the patches of sun that fall through trees.
   */
  private void wall() {
    Shape wall =
        Shape.box(
            scene.anywhere(),
            scene.anywhere(),
            dice.scale(25, 200),
            dice.scale(12, 120),
            0,
            dice.around(0.3));
    Light surface =
        dice.chance(0.3) ? Light.paint(dice) : new Light(1, 0.85, 0.7).times(dice.scale(0.04, 0.7));
    canvas.paint(wall, surface.times(scene.lighting().shade()));
    Canvas.Field dapple =
        new Noise(dice, dice.scale(4, 30)).above(dice.between(0.3, 0.75), dice.scale(3, 12));
    canvas.paint(
        wall.bounds(),
        (x, y) -> wall.coverage(x, y) > 0.5 ? dapple.at(x, y) : 0,
        surface.times(scene.lighting().sun()));
  }

  /** Windows, or the gaps of a fence or of a bridge's piers: bright spots in something dark. */
  private void openings() {
    double width = dice.scale(1.5, 14);
    double height = dice.scale(2, 16);
    double pitchX = width * dice.between(1.4, 3.5);
    double pitchY = height * dice.between(1.4, 2.5);
    int columns = dice.count(3, 9);
    int rows = dice.count(1, 3);
    double x = scene.anywhere();
    double y = scene.anywhere();
    canvas.paint(
        Shape.box(x, y, pitchX * (columns + 2), pitchY * (rows + 1), 0, 0),
        scene.material().times(0.3));
    Light light =
        scene.lighting().night()
            ? new Light(1, 0.85, 0.6).times(dice.scale(0.1, 1))
            : dice.chance(0.5) ? scene.lighting().sky() : scene.lighting().sun().times(0.6);
    for (int i = 0; i < rows * columns; i++) {
      int row = i / columns;
      if (dice.chance(0.8)) {
        canvas.paint(
            Shape.box(
                x + (i % columns - (columns - 1) / 2.0) * pitchX,
                y + (row - (rows - 1) / 2.0) * pitchY,
                width * dice.between(0.7, 1),
                height,
                0,
                0),
            light.times(dice.between(0.4, 1.2)));
      }
    }
  }

  /** Bolts, leaves and edges that catch the sun, or chinks of sky, on whatever is there. */
  private void specks() {
    if (scene.lighting().night()) {
      return;
    }
    boolean sky = dice.chance(0.25);
    for (int i = dice.count(4, 16); i > 0; i--) {
      double x = scene.anywhere();
      double y = scene.anywhere();
      Light under = canvas.at(x, y);
      Light light =
          sky ? scene.lighting().sky() : scene.lighting().sun().times(dice.scale(0.25, 0.9));
      double size = dice.scale(1.2, 5);
      // On black, a bright dot would be a white lamp.
      if (under.lightness() > 0.25) {
        canvas.paint(
            Shape.box(
                x + dice.around(size),
                y + dice.around(size),
                size * dice.scale(1, 2.5),
                size * dice.scale(1, 4),
                0.3,
                dice.around(0.3)),
            under.times(dice.between(0.25, 1)));
        canvas.paint(
            Shape.box(
                x, y, size, size * dice.scale(0.6, 1.8), dice.between(0.3, 1), dice.around(1.6)),
            light);
      }
    }
  }

  /** The far end of a station or a yard: many small things in sun and shade, none of them whole. */
  private void jumble() {
    double x = scene.anywhere();
    double y = scene.anywhere();
    double size = dice.scale(3, 12);
    for (int i = dice.count(10, 45); i > 0; i--) {
      double angle = dice.chance(0.75) ? dice.around(0.08) : dice.around(1.6);
      Light light = dice.chance(0.06) ? scene.lit(Light.paint(dice)).times(0.6) : scene.material();
      canvas.paint(
          Shape.box(
              x + dice.around(5 * size),
              y + dice.around(3 * size),
              size * dice.scale(0.2, 2.5),
              size * dice.scale(0.2, 3.5),
              dice.between(0, 0.5),
              angle),
          light);
    }
  }
}
