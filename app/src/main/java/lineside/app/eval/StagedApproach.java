package lineside.app.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import lineside.datasets.Trait;
import lineside.per.internal.decoding.Patterns;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.render.Truth;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.opencv_core.Mat;

/** One random approach on a double track, on half of which the next track has a signal too. */
final class StagedApproach implements AutoCloseable {
  static final int VIEWS = 4;
  static final String NEIGHBOUR = "-next";

  /** Training takes the renderer's seeds below this. */
  private static final long FIRST_SEED = 1_000_000;

  private static final Optics OPTICS = Optics.centred(960, 540, 1450);
  private static final double SIGNAL_AT_M = 300;
  private static final double NEAREST_M = 25;
  private static final double FARTHEST_M = 200;
  private static final double SPACING_M = 4.5;

  private final String name;
  private final Random random;
  private final Weather weather;
  private final Centreline line;
  private final Renderer renderer;

  StagedApproach(int seed, int number, List<FrameType> types, List<Weather> weathers) {
    long own = FIRST_SEED * (1L + seed) + number;
    name = String.format(Locale.ROOT, "a%d-%04d", seed, number);
    random = new Random(new SplittableRandom(own).nextLong());
    weather = pick(weathers);
    var plan = new LinePlan(Vec3.ORIGIN, random.nextDouble(360)).straight(100);
    line =
        (random.nextBoolean()
                ? plan.straight(600)
                : plan.curve(600, pick(List.of(-1, 1)) * random.nextDouble(900, 3000)))
            .centreline();
    FrameType type = pick(types);
    List<SceneFrame> frames = new ArrayList<>(List.of(frame(name, type, SIGNAL_AT_M, 2.4)));
    if (random.nextBoolean()) {
      frames.add(
          frame(
              name + NEIGHBOUR,
              type,
              SIGNAL_AT_M + random.nextDouble(-10, 10),
              -SPACING_M - 2.4 - type.widthM()));
    }
    Scene scene =
        Scene.of(
            List.of(SceneTrack.standard(line), SceneTrack.standard(line.parallel(-SPACING_M))),
            frames);
    renderer = new Renderer(scene, OPTICS, Conditions.of(weather), own);
  }

  String name() {
    return name;
  }

  Map<Trait, String> traits() {
    return Map.of(
        Trait.APPROACH,
        name,
        Trait.WEATHER,
        Sentences.key(weather),
        Trait.LIGHT,
        weather == Weather.NIGHT ? "dark" : "daylight");
  }

  /** Each view is nearer than the last, and taken while flashing lamps are on. */
  Truth render(int view, Mat into) {
    double distanceM =
        FARTHEST_M * Math.pow(NEAREST_M / FARTHEST_M, (view + random.nextDouble()) / VIEWS);
    return renderer.render(
        new Shot(view + 0.25, line.placementAt(SIGNAL_AT_M - distanceM).moved(0, 0, 2.8), 15),
        into);
  }

  @Override
  public void close() {
    renderer.close();
  }

  private SceneFrame frame(String signal, FrameType type, double atM, double rightM) {
    List<Aspect> lit =
        type.aspects().stream().filter(it -> !Patterns.bright(it).isEmpty()).toList();
    Aspect aspect = pick(lit);
    SceneFrame frame =
        SceneFrame.beside(
            signal,
            type,
            line.placementAt(atM),
            rightM,
            random.nextDouble(4.5, 6),
            (shown, timeS) -> Optional.of(aspect));
    return frame.withLamps(frame.lamps().withFlashing(1, 0));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
