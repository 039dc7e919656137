package lineside.app.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import lineside.datasets.Label;
import lineside.datasets.scoring.LampMatching;
import lineside.models.Models;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.IndicatorReader;
import lineside.per.internal.lamps.IndicatorReading;
import lineside.per.internal.lamps.LampDetector;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Indicator;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.render.Truth;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;

/** Holds the figures of docs/models.md on rendered views, with seeds that training never takes. */
class RenderedFiguresTest {
  private static final int VIEWS = 600;
  private static final double FOCAL_PX = 1800;
  private static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 30).straight(700).centreline();

  private final Random random = new Random(1_000_000);

  @Test
  void lampsOfEveryBuiltInTypeAreReadInEveryWeather() {
    LampFigures[] figures = {LampFigures.NONE};
    try (LampDetector detector = LampDetector.load(Models.shipped())) {
      views(
          false,
          25,
          200,
          (picture, frame) -> {
            List<Label> labels =
                frame.lights().stream()
                    .map(
                        light ->
                            new Label(
                                light.hidden() || light.level() < 0.9
                                    ? Label.Kind.IGNORED
                                    : Label.Kind.LAMP,
                                "",
                                Optional.of(light.lamp().colour()),
                                box(light.box())))
                    .toList();
            double lensPx = frame.type().lamps().get(0).diameterM() * FOCAL_PX / frame.distanceM();
            figures[0] =
                figures[0].plus(
                    LampMatching.of(
                        labels, detector.inRegion(picture, lensPx).confident().lamps()));
          });
    }
    System.out.println(figures[0]);
    assertThat(figures[0].wrongSide()).isZero();
    assertThat(figures[0].large().recall()).isGreaterThan(0.97);
    assertThat(figures[0].small().recall()).isGreaterThan(0.9);
    assertThat(figures[0].falseColouredPerPicture()).isLessThan(0.02);
  }

  @Test
  void indicatorsAreReadOrLeftThoughTheirBoxIsOff() {
    Map<String, Integer> counts = new TreeMap<>(Map.of("right", 0, "wrong", 0, "unreadable", 0));
    try (IndicatorReader reader = IndicatorReader.load(Models.shipped())) {
      views(
          true,
          25,
          140,
          (picture, frame) -> {
            Indicator indicator = frame.type().indicator().orElseThrow();
            Box box = box(frame.box());
            IndicatorReading reading =
                reader.read(
                    picture,
                    box.mapped(
                        1,
                        1,
                        box.width() * random.nextDouble(-0.25, 0.25),
                        box.height() * random.nextDouble(-0.25, 0.25)),
                    indicator);
            String read = reading instanceof IndicatorReading.Lit lit ? lit.text() : Indicator.DARK;
            counts.merge(
                reading instanceof IndicatorReading.Unreadable
                    ? "unreadable"
                    : read.equals(frame.aspect().orElseThrow().name()) ? "right" : "wrong",
                1,
                Integer::sum);
          });
    }
    System.out.println(counts);
    assertThat(counts.get("wrong")).isZero();
    assertThat(counts.get("right")).isGreaterThan(VIEWS * 6 / 10);
  }

  private void views(
      boolean indicators, double nearestM, double farthestM, BiConsumer<Mat, Truth.Frame> judge) {
    List<FrameType> types =
        Catalogue.builtIn().types().stream()
            .filter(type -> type.indicator().isPresent() == indicators)
            .toList();
    for (int line = 0; line < 20; line++) {
      FrameType type = types.get(line % types.size());
      SceneFrame frame =
          SceneFrame.beside(
              "S",
              type,
              LINE.placementAt(300),
              2.4,
              5,
              (shown, timeS) ->
                  Optional.of(type.aspects().get((int) timeS % type.aspects().size())));
      try (var renderer =
              new Renderer(
                  Scene.of(List.of(SceneTrack.standard(LINE)), List.of(frame)),
                  Optics.centred(128, 176, FOCAL_PX),
                  Conditions.DAY,
                  1_000_000 + line);
          var picture = new Mat()) {
        for (int view = 0; view < VIEWS / 20; view++) {
          double distanceM = nearestM * Math.pow(farthestM / nearestM, random.nextDouble());
          Placement camera =
              LINE.placementAt(300 - distanceM)
                  .moved(0, 0, 2.8)
                  .turned(
                      Math.toDegrees(Math.atan((2.4 + type.widthM() / 2) / distanceM)),
                      Math.toDegrees(Math.atan((2.2 - type.heightM() / 2) / distanceM)),
                      0);
          renderer.change(Conditions.of(Weather.values()[view % Weather.values().length]));
          judge.accept(
              picture,
              renderer
                  .render(new Shot(random.nextDouble(100), camera, 15), picture)
                  .frames()
                  .get(0));
        }
      }
    }
  }

  private static Box box(Truth.Box box) {
    return new Box(box.x() + 0.5, box.y() + 0.5, box.width(), box.height());
  }
}
