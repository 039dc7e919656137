package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.container.Medium;
import lineside.app.pipeline.Cycle;
import lineside.app.report.Recorder;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.signalling.c39.ActiveCab;

/** A ride as one MCAP file to look at. It replaces an earlier one only when it is complete. */
public final class RideFile implements Recorder.Listener, AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 20;

  private final Path path;
  private final AtomicFile file;
  private final Medium medium;
  private final McapWriter out;
  private final Scribe scribe;
  private final Pace pace = new Pace(RecordingOptions.PICTURES_PER_S);

  /** Starts the file. The origin is the time of the first picture. */
  public RideFile(Path path, Instant origin, Camera camera) {
    this.path = path;
    file = AtomicFile.begin(path);
    try {
      medium = Medium.of(file.draft());
    } catch (IOException e) {
      file.close();
      throw new BadInputException(path, e);
    }
    scribe = new Scribe(origin, Map.of(ActiveCab.CAB_1, camera));
    out = new McapWriter(medium, Topics.channels(false, Set.of(ActiveCab.CAB_1)));
    new Label("", 1, origin).write(out);
  }

  @Override
  public void cycle(Cycle cycle) {
    scribe.cycle(out, cycle);
    flushIfDue();
  }

  @Override
  public void picture(Picture picture, Optional<Observation> seen) {
    // PER does not see every picture, and marks from an earlier one would lie beside their lamps.
    boolean ownMarks = seen.map(it -> Math.abs(it.timeS() - picture.timeS()) < 1e-6).orElse(true);
    if (ownMarks && pace.takes(picture.timeS())) {
      try (Shot shot =
          Shot.copied(ActiveCab.CAB_1, picture, seen, RecordingOptions.PICTURE_WIDTH)) {
        scribe.shot(out, shot);
      }
    }
    flushIfDue();
  }

  /** Puts the file in its place, and gives that. */
  public Path finish() {
    try (medium) {
      out.finish();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
    file.commit();
    return path;
  }

  @Override
  public void close() {
    try (file) {
      medium.close();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  private void flushIfDue() {
    try {
      if (out.pendingBytes() >= CHUNK_BYTES) {
        out.flush();
      }
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }
}
