package lineside.app.run;

import java.util.concurrent.CompletableFuture;
import lineside.per.rails.RailAligner;
import lineside.per.reading.Networks;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.opencv.global.opencv_imgproc;

/** Loads what the first picture needs on a second thread, while the ride's files are read. */
final class Preload implements AutoCloseable {
  private final CompletableFuture<Void> done;

  /** Nobody else may use the networks before {@link #await}. */
  Preload(Networks networks) {
    done =
        CompletableFuture.runAsync(
            () -> {
              Loader.load(opencv_imgproc.class);
              networks.lamps();
              RailAligner.prepare();
            });
  }

  /** Waits for the end. What failed is left to fail again where it is first needed. */
  void await() {
    done.exceptionally(failure -> null).join();
  }

  @Override
  public void close() {
    await();
  }
}
