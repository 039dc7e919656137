package lineside.app.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.video.Mp4Writer;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import org.bytedeco.opencv.opencv_core.Mat;

/** A ride past one signal that is filmed within a second or two, with no program but this one. */
public final class SmallRide {
  private static final int SECONDS = 7;
  private static final int PICTURES_PER_S = 5;
  private static final double SCALE = 0.4;

  private SmallRide() {}

  /** Writes its files, and gives the options of {@code run} that name them. */
  public static List<String> write(Path folder) {
    var line = new StraightLine(Course.DENSE, SECONDS);
    Path video = folder.resolve("cab.mp4");
    Optics optics = StraightLine.OPTICS.scaled(SCALE);
    try (var renderer = new Renderer(line.scene(), optics, Conditions.DAY, 1);
        var picture = new Mat();
        var writer =
            Mp4Writer.create(
                video,
                optics.width(),
                optics.height(),
                PICTURES_PER_S,
                Optional.of(StraightLine.START))) {
      for (int i = 0; i < SECONDS * PICTURES_PER_S; i++) {
        double timeS = (double) i / PICTURES_PER_S;
        renderer.render(line.shot(timeS), picture);
        writer.write(picture, timeS);
      }
      writer.finish();
    }
    return line.writeBeside(video);
  }

  /** A balise telegram with a movement authority, as a line of hex. */
  public static String telegram() {
    return "A11201002000E2101300010C40BE9801FF803E81006409FE\n";
  }
}
