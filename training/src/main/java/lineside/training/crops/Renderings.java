package lineside.training.crops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.render.Truth.Frame;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.opencv_core.Mat;

/** Views of the built-in frame types from the simulator's renderer, in all its weathers. */
final class Renderings {
  private static final int SIDE_PX = 160;
  private static final int VIEWS_PER_LINE = 24;
  private static final double SIGNAL_AT_M = 420;

  /** Campaigns take their seeds from above this, so that they judge scenes never trained on. */
  private static final int LAST_SEED = 999_999;

  private static final List<Fixture.Kind> LOOK_ALIKES =
      List.of(
          Fixture.Kind.STREET_LAMP,
          Fixture.Kind.WORKER_ORANGE,
          Fixture.Kind.WORKER_YELLOW,
          Fixture.Kind.MAST);

  private final Dice dice;
  private final List<FrameType> types = Catalogue.builtIn().types();

  Renderings(Dice dice) {
    this.dice = dice;
  }

  /** Views of one new line, whose signals show another aspect in each. */
  List<Photo> ofNewLine() {
    Centreline line = new LinePlan(Vec3.ORIGIN, dice.between(0, 360)).straight(900).centreline();
    Placement signal = line.placementAt(SIGNAL_AT_M);
    List<SceneFrame> frames =
        List.of(
            frame(false, signal, 2.4, 5.6),
            frame(true, signal, 2.5, 6.5),
            frame(false, signal, -2.6, 5.6));
    List<Fixture> fixtures =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new Fixture(
                        dice.pick(LOOK_ALIKES),
                        line.placementAt(SIGNAL_AT_M + dice.between(-20, 80))
                            .moved(0, dice.between(3.5, 8), 0)))
            .toList();
    var scene =
        lineside.simulator.scene.Scene.of(
                List.of(SceneTrack.standard(line), SceneTrack.standard(line.parallel(-4.5))),
                frames)
            .withFixtures(fixtures);
    double focalPx = dice.scale(900, 2600);
    List<Photo> views = new ArrayList<>();
    try (var renderer =
        new Renderer(
            scene,
            Optics.centred(SIDE_PX, SIDE_PX, focalPx),
            Conditions.DAY,
            dice.count(0, LAST_SEED))) {
      for (int view = 0; view < VIEWS_PER_LINE; view++) {
        double distanceM = Math.min(400, focalPx * 0.2 / dice.scale(1.2, 11));
        double slack = 0.2 * SIDE_PX / focalPx;
        Placement camera =
            line.placementAt(SIGNAL_AT_M - distanceM)
                .moved(0, 0, 2.8)
                .turned(
                    Math.toDegrees(
                        Math.atan((dice.chance(0.7) ? 2.8 : -2.2) / distanceM)
                            + dice.around(slack)),
                    Math.toDegrees(Math.atan(2.4 / distanceM) + dice.around(slack)),
                    dice.around(2));
        renderer.change(
            Conditions.of(dice.pick(List.of(Weather.values()))).withLampGain(dice.scale(0.6, 1.8)));
        var picture = new Mat();
        var truth = new Truth();
        renderer
            .render(new Shot(view + dice.between(0, 0.99), camera, dice.between(0, 30)), picture)
            .frames()
            .forEach(frame -> note(frame, picture, truth));
        views.add(new Photo(picture, truth));
      }
    }
    return views;
  }

  private SceneFrame frame(boolean indicator, Placement foot, double rightM, double heightM) {
    FrameType type =
        dice.pick(
            types.stream().filter(each -> each.indicator().isPresent() == indicator).toList());
    List<Optional<Aspect>> shown =
        Stream.generate(
                () -> Optional.of(dice.pick(type.aspects())).filter(aspect -> dice.chance(0.85)))
            .limit(VIEWS_PER_LINE)
            .toList();
    Display display = (ignored, timeS) -> shown.get((int) timeS);
    return SceneFrame.beside(type.name() + rightM, type, foot, rightM, heightM, display);
  }

  private static void note(Frame frame, Mat picture, Truth truth) {
    Box board = box(frame.box());
    if (frame.type().indicator().isPresent()) {
      truth.headDoubts.add(board);
      if (board.height() < 7) {
        truth.lampDoubts.add(board);
      }
      return;
    }
    // In the dark or in fog, nobody sees the board.
    boolean visible =
        board.longerSide() >= 8
            && spread(picture, board.grown(2)) > 14
            && spread(picture, new Box(0, 0, SIDE_PX, SIDE_PX)) > 14;
    (visible ? truth.heads : truth.headDoubts).add(board);
    for (var light : frame.lights()) {
      Box lens = box(light.box());
      double core = Math.hypot(lens.longerSide(), 2);
      if (light.hidden() || light.level() < 0.6) {
        truth.lampDoubts.add(lens.grown(3));
      } else {
        truth.lamps.add(
            new Truth.LitLamp(
                light.lamp().colour(), Box.around(lens.centreX(), lens.centreY(), core, core)));
      }
    }
  }

  /** How far the middle third of the green values in a box lies above the darkest. */
  private static int spread(Mat picture, Box box) {
    BytePointer data = picture.data();
    int[] values =
        IntStream.range(0, 64)
            .map(
                i -> {
                  int row = i / 8;
                  int x =
                      (int) Math.max(0, Math.min(SIDE_PX - 1, box.x() + box.width() * (i % 8) / 7));
                  int y =
                      (int) Math.max(0, Math.min(SIDE_PX - 1, box.y() + box.height() * row / 7));
                  return data.get(3L * (y * SIDE_PX + x) + 1) & 0xFF;
                })
            .sorted()
            .toArray();
    return values[44] - values[6];
  }

  private static Box box(lineside.simulator.render.Truth.Box box) {
    return new Box(box.x() + 0.5, box.y() + 0.5, box.width(), box.height());
  }
}
