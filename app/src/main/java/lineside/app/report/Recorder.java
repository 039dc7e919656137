package lineside.app.report;

import java.nio.file.Path;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.files.AtomicFile;
import lineside.maps.Route;
import lineside.per.Abstention;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.video.VideoInfo;
import lineside.scv.ScvEvent;
import lineside.scv.Withheld;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** Watches a run, and writes its outputs into one folder. */
public final class Recorder implements AutoCloseable {
  /** Another output of the run, which is shown every cycle and what is filmed. */
  public interface Listener {
    /** Takes a cycle's result. */
    void cycle(Cycle cycle);

    /** Takes a picture, which stays the caller's, and what PER last saw. */
    void picture(Picture picture, Optional<Observation> seen);
  }

  private final Path folder;
  private final EventFile events;
  private final RideLog log = new RideLog();
  private @Nullable AnnotatedVideo video;
  private @Nullable CropExport export;
  private Optional<Listener> listener = Optional.empty();
  private Optional<Abstention> abstention = Optional.empty();

  private Recorder(Path folder) {
    this.folder = folder;
    this.events = new EventFile(folder.resolve("events.jsonl"));
  }

  /** Starts the outputs in a folder, which is made if need be. */
  public static Recorder into(Path folder) {
    return new Recorder(folder);
  }

  /** Also writes {@code annotated.mp4}, from pictures of this size and rate. */
  public void annotate(VideoInfo info) {
    video = new AnnotatedVideo(folder.resolve("annotated.mp4"), info);
  }

  /** Also writes the searched regions into a folder, as a COCO dataset of the named video. */
  public void exportCrops(Path into, String videoName) {
    export = new CropExport(into, videoName);
  }

  /** Also shows the run to another output. */
  public void tell(Listener other) {
    listener = Optional.of(other);
  }

  /** Whether it needs the pictures that PER does not. */
  public boolean wantsEveryPicture() {
    return video != null || listener.isPresent();
  }

  /** The route that distances in the estimates refer to from now on. */
  public void route(Route route) {
    log.route(route);
  }

  /** Takes a cycle's result. */
  public void cycle(Cycle cycle) {
    cycle.events().forEach(events::write);
    abstention = cycle.abstention();
    log.add(cycle);
    listener.ifPresent(it -> it.cycle(cycle));
  }

  /** Takes a picture, which stays the caller's, and what PER made of it. */
  public void picture(Picture picture, Optional<Observation> seen) {
    read(picture, seen);
    film(picture, seen);
  }

  /** The part of {@link #picture} for the report and the crops. */
  public void read(Picture picture, Optional<Observation> seen) {
    if (log.current().isEmpty() || seen.isEmpty()) {
      return;
    }
    SignalRow row = log.current().get();
    row.pictures++;
    row.picturesWithRails += seen.get().view().railsFound() ? 1 : 0;
    row.watchedAt(seen.get().distanceM());
    row.crops.offer(picture, seen.get(), words(), isSafe());
    if (export != null) {
      export.offer(picture, seen.get(), row.vip.id());
    }
  }

  /** The same for what a recording kept of a picture, with its close-up as JPEG if any. */
  public void look(int nidVip, double distanceM, boolean railsFound, Optional<byte[]> closeUp) {
    SignalRow row = log.current().filter(it -> it.vip.nidVip() == nidVip).orElse(null);
    if (row != null) {
      row.pictures++;
      row.picturesWithRails += railsFound ? 1 : 0;
      row.watchedAt(distanceM);
      closeUp.ifPresent(jpeg -> row.crops.offer(jpeg, distanceM, words(), isSafe()));
    }
  }

  /** The part of {@link #picture} for the annotated video, if there is one. */
  public void film(Picture picture, Optional<Observation> seen) {
    listener.ifPresent(it -> it.picture(picture, seen));
    if (video == null) {
      return;
    }
    Optional<String> doubt =
        abstention
            .map(Abstention::explanation)
            .or(() -> aspect().flatMap(ScvEvent.AspectChanged::doubt).map(Withheld::explanation));
    String signal =
        log.current()
            .filter(it -> !Double.isNaN(log.targetM()))
            .map(it -> it.vip.id() + " in " + Math.round(log.targetM()) + " m")
            .orElse("no signal ahead");
    boolean safe = isSafe();
    var caption =
        new AnnotatedVideo.Caption(
            vector(),
            safe,
            safe || doubt.isPresent() ? signal + ": " + words() : signal,
            safe ? "safe, " + vector() : doubt.orElse(""));
    video.write(picture, seen, caption, log.latest());
  }

  private Optional<ScvEvent.AspectChanged> aspect() {
    return log.current()
        .filter(row -> !row.aspects.isEmpty())
        .map(row -> row.aspects.get(row.aspects.size() - 1));
  }

  private SignalVector vector() {
    return aspect().map(ScvEvent.AspectChanged::vector).orElse(SignalVector.NOT_DETECTED);
  }

  private boolean isSafe() {
    return aspect().filter(it -> it.doubt().isEmpty()).isPresent();
  }

  private String words() {
    return AspectMeaning.describe(vector()) + (vector().isComplete() && !isSafe() ? "?" : "");
  }

  /** What a signal really showed when it was passed, or at the end; only a simulation knows. */
  public void truth(String signal, SignalVector shown) {
    log.truth(signal, shown);
  }

  /** Puts every output in its place, and gives the summary as text for the user. */
  public String finish(RunFacts facts) {
    log.close();
    events.finish();
    AtomicFile.write(folder.resolve("summary.json"), Summary.json(log, facts));
    AtomicFile.write(folder.resolve("report.html"), ReportPage.html(log, facts));
    String text = Summary.text(log, facts) + "Report: " + folder.resolve("report.html") + "\n";
    if (video != null) {
      video.finish();
      text += "Video:  " + folder.resolve("annotated.mp4") + "\n";
    }
    if (export != null) {
      text += "Crops:  " + export.finish() + "\n";
    }
    return text;
  }

  @Override
  public void close() {
    CropExport crops = export;
    try (events;
        crops) {
      if (video != null) {
        video.close();
      }
    }
  }
}
