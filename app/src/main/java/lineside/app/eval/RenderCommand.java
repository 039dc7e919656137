package lineside.app.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import lineside.app.console.Progress;
import lineside.app.report.Jpeg;
import lineside.datasets.CocoWriter;
import lineside.datasets.Trait;
import lineside.files.BadInputException;
import lineside.files.CsvWriter;
import lineside.files.Numbers;
import lineside.per.internal.decoding.Patterns;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.render.Truth;
import lineside.simulator.render.Weather;
import org.bytedeco.opencv.opencv_core.Mat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside eval render}. */
@Command(
    name = "render",
    description =
        "Renders approaches as a COCO dataset: labels.json has lamps, frames.json aspects.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  lineside eval render --approaches 100 --out rendered",
      "  lineside eval rendered/frames.json --out scores"
    })
final class RenderCommand implements Callable<Integer> {
  private static final int MOST = 1_000_000;
  private static final int QUALITY = 90;

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The dataset's folder.")
  Path out;

  @Option(
      names = "--approaches",
      paramLabel = "N",
      description = "How many, of four pictures each (default: 50).")
  int approaches = 50;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses the approaches; 0 to 1000000 (default: 1).")
  int seed = 1;

  @Mixin FrameTypesOption frameTypes;

  @Option(
      names = "--type",
      paramLabel = "NAME",
      split = ",",
      description = "Only these frame types (default: all with lamps).")
  List<String> typeNames = new ArrayList<>();

  @Option(
      names = "--weather",
      paramLabel = "W",
      split = ",",
      description = "Only these of ${COMPLETION-CANDIDATES}.")
  List<Weather> weathers = new ArrayList<>();

  @Override
  public Integer call() {
    if (approaches < 1 || approaches > MOST || seed < 0 || seed > MOST) {
      throw new BadInputException("--approaches must be 1 to 1000000, and --seed 0 to 1000000");
    }
    List<FrameType> types = types();
    String about = "Rendered by lineside eval render, seed " + seed + ".";
    long id = 0;
    try (var lamps =
            new CocoWriter(out.resolve("labels.json"), about, CocoWriter.lampCategories());
        var frames = new CocoWriter(out.resolve("frames.json"), about, Map.of());
        var progress = Progress.start(spec.commandLine().getErr(), "Approaches", approaches);
        var bgr = new Mat()) {
      for (int number = 0; number < approaches; number++) {
        try (var approach =
            new StagedApproach(
                seed, number, types, weathers.isEmpty() ? List.of(Weather.values()) : weathers)) {
          for (int view = 0; view < StagedApproach.VIEWS; view++) {
            Truth truth = approach.render(view, bgr);
            String name = "images/" + approach.name() + "-" + view + ".jpg";
            Jpeg.write(out.resolve(name), bgr, QUALITY);
            id++;
            for (CocoWriter each : List.of(lamps, frames)) {
              each.picture(id, name, bgr.cols(), bgr.rows(), approach.traits());
            }
            truth
                .frames()
                .forEach(
                    frame -> label(frame, new Box(0, 0, bgr.cols(), bgr.rows()), lamps, frames));
          }
        }
        progress.step();
      }
      lamps.finish();
      frames.finish();
    }
    spec.commandLine()
        .getOut()
        .println(
            id + " pictures: " + out.resolve("labels.json") + ", " + out.resolve("frames.json"));
    return 0;
  }

  /** A lamp that is hidden, fading or cut by the edge is ignored, and so is its frame. */
  private static void label(Truth.Frame frame, Box picture, CocoWriter lamps, CocoWriter frames) {
    Map<Trait, String> traits =
        Map.of(
            Trait.APPROACH, frame.signal(),
            Trait.FRAME_TYPE, frame.type().name(),
            Trait.DISTANCE_M, CsvWriter.fixed(frame.distanceM(), 1),
            Trait.OWN_TRACK, String.valueOf(!frame.signal().endsWith(StagedApproach.NEIGHBOUR)));
    int plain = 0;
    for (Truth.Light light : frame.lights()) {
      Box box = box(light.box());
      boolean visible = !light.hidden() && light.level() > 0.9 && box.overlap(picture) > 0.99;
      plain += visible ? 1 : 0;
      if (box.overlap(picture) > 0) {
        lamps.box(
            CocoWriter.lampCategory(light.lamp().colour()),
            box,
            !visible,
            OptionalDouble.empty(),
            traits);
      }
    }
    Aspect aspect = frame.aspect().orElseThrow();
    if (box(frame.box()).overlap(picture) > 0) {
      frames.box(
          aspect.vector().toString(),
          box(frame.box()),
          plain < Patterns.bright(aspect).size(),
          OptionalDouble.empty(),
          traits);
    }
  }

  private static Box box(Truth.Box box) {
    return new Box(box.x() + 0.5, box.y() + 0.5, box.width(), box.height());
  }

  private List<FrameType> types() {
    Catalogue catalogue = frameTypes.catalogue();
    List<FrameType> all = catalogue.types().stream().filter(it -> !it.lamps().isEmpty()).toList();
    return typeNames.isEmpty()
        ? all
        : typeNames.stream()
            .map(
                name ->
                    catalogue
                        .byName(name)
                        .filter(all::contains)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "--type "
                                        + Numbers.quote(name)
                                        + " is none of "
                                        + all.stream().map(FrameType::name).toList())))
            .toList();
  }
}
