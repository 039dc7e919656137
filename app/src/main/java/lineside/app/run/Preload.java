package lineside.app.run;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.video.Natives;
import org.bytedeco.opencv.global.opencv_core;

/** Shares a run's start between two threads: this one loads FFmpeg and OpenCV, another the rest. */
final class Preload implements AutoCloseable {
  private final CompletableFuture<DigitalMap> map;
  private final CompletableFuture<?> all;

  Preload(Path mapFile, Models models) {
    map = CompletableFuture.supplyAsync(() -> MapFile.read(mapFile));
    // What fails here is left to fail again where it is first needed.
    all =
        map.thenRunAsync(
                () -> {
                  models.read(ModelKind.LAMPS).load(1).close();
                  RailAligner.prepare();
                })
            .exceptionally(failure -> null);
    Natives.load();
    // Regions are too small to share out, and the decoder wants the other cores.
    opencv_core.setNumThreads(1);
  }

  DigitalMap map() {
    try {
      return map.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    all.join();
  }
}
