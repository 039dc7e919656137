package lineside.app.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import lineside.datasets.CocoWriter;
import lineside.datasets.Trait;
import lineside.files.BadInputException;
import lineside.files.CsvWriter;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.per.internal.rtsa.Observation;
import org.bytedeco.opencv.opencv_core.Mat;

/** The regions that PER searched, with the lamps that it found, as COCO for a labelling tool. */
final class CropExport implements AutoCloseable {
  /** Pictures nearer in time are too alike to be worth correcting. */
  private static final double EVERY_S = 0.5;

  private static final int QUALITY = 98;

  private final Path folder;
  private final String video;
  private final CocoWriter coco;
  private long count;
  private double lastS = Double.NEGATIVE_INFINITY;

  CropExport(Path folder, String video) {
    this.folder = folder;
    this.video = video;
    if (Files.exists(labels())) {
      throw new BadInputException(
          labels(), "exists, and may hold corrections; give --export-crops a new folder");
    }
    coco =
        new CocoWriter(
            labels(),
            "Model-labelled by lineside run: predictions, to be corrected.",
            CocoWriter.lampCategories());
  }

  void offer(Picture picture, Observation seen, String signal) {
    Region region = seen.findings().region();
    if (region.isEmpty() || picture.timeS() - lastS < EVERY_S) {
      return;
    }
    lastS = picture.timeS();
    String name = String.format(Locale.ROOT, "images/%06d.jpg", ++count);
    try (Mat crop = picture.bgr(region)) {
      Jpeg.write(folder.resolve(name), crop, QUALITY);
    }
    coco.picture(
        count,
        name,
        region.width(),
        region.height(),
        Map.of(
            Trait.VIDEO,
            video,
            Trait.APPROACH,
            signal,
            Trait.DISTANCE_M,
            CsvWriter.fixed(seen.distanceM(), 0)));
    for (SeenLamp lamp : seen.findings().lights()) {
      coco.box(
          CocoWriter.lampCategory(lamp.colour()),
          lamp.box().mapped(1, 1, -region.x(), -region.y()),
          false,
          OptionalDouble.of(lamp.score()),
          Map.of(Trait.OWN_TRACK, String.valueOf(seen.findings().ownLights().contains(lamp))));
    }
  }

  /** Puts the label file in its place, and names it. */
  Path finish() {
    coco.finish();
    return labels();
  }

  @Override
  public void close() {
    coco.close();
  }

  private Path labels() {
    return folder.resolve("labels.json");
  }
}
