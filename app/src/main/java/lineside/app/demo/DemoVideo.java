package lineside.app.demo;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import lineside.app.console.Progress;
import lineside.per.internal.video.Mp4Writer;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Scene;
import org.bytedeco.opencv.opencv_core.Mat;

/** Films the ride. Other threads draw the next pictures while this one encodes. */
final class DemoVideo {
  static final Conditions CONDITIONS = Conditions.DAY.withNoise(1);
  static final long SEED = 3;

  private static final int EASELS = 3;
  private static final long BITS_PER_PICTURE = 220_000;

  /** What is filmed, and for how long. */
  record Film(
      Scene scene, Optics optics, DoubleFunction<Shot> shotAt, double ratePerS, double lengthS) {
    int pictures() {
      return (int) (lengthS * ratePerS);
    }
  }

  /** A renderer with the picture that it is drawing. */
  private static final class Easel implements AutoCloseable {
    private final Renderer renderer;
    private final Mat picture = new Mat();
    private CompletableFuture<?> drawing = CompletableFuture.completedFuture(picture);

    Easel(Scene scene, Optics optics) {
      renderer = new Renderer(scene, optics, CONDITIONS, SEED);
    }

    void begin(Shot shot, ExecutorService painters) {
      drawing = CompletableFuture.supplyAsync(() -> renderer.render(shot, picture), painters);
    }

    Mat finished() {
      drawing.join();
      return picture;
    }

    @Override
    public void close() {
      // Native memory must outlive the drawing, also when that or the encoder has failed.
      drawing.handle((result, failure) -> picture).join().close();
      renderer.close();
    }
  }

  private DemoVideo() {}

  /** The demo's ride, or its beginning. */
  static Film of(DemoDrive drive, double ratePerS, double mostS) {
    return new Film(
        DemoLine.scene(drive.clearsAtS()),
        DemoCamera.OPTICS,
        timeS -> DemoCamera.shot(drive.journey().at(timeS)),
        ratePerS,
        Math.min(mostS, drive.journey().endS()));
  }

  static void write(Path file, Film film, Instant start, PrintWriter err) {
    int pictures = film.pictures();
    double ratePerS = film.ratePerS();
    Optics optics = film.optics();
    List<Easel> easels =
        Stream.generate(() -> new Easel(film.scene(), optics)).limit(EASELS).toList();
    ExecutorService painters = Executors.newFixedThreadPool(EASELS - 1);
    try (var progress = Progress.start(err, "Filming the ride", pictures);
        var video =
            Mp4Writer.create(
                file,
                optics.width(),
                optics.height(),
                ratePerS,
                Optional.of(start),
                Math.round(BITS_PER_PICTURE * ratePerS))) {
      for (int next = 0; next < pictures + EASELS; next++) {
        Easel easel = easels.get(next % EASELS);
        if (next >= EASELS) {
          video.write(easel.finished(), (next - EASELS) / ratePerS);
          progress.step();
        }
        if (next < pictures) {
          easel.begin(film.shotAt().apply(next / ratePerS), painters);
        }
      }
      video.finish();
    } finally {
      easels.forEach(Easel::close);
      painters.shutdown();
    }
  }
}
