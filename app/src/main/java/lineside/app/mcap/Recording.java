package lineside.app.mcap;

import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.mcap.container.Medium;
import lineside.app.mcap.form.Forms;
import lineside.app.mcap.form.Turn;
import lineside.app.pipeline.Cycle;
import lineside.etcs.obu.Input;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.video.live.CodedPicture;
import lineside.signalling.c39.ActiveCab;

/**
 * Records a live run. Callers only add to a bounded queue, which a thread of its own takes to the
 * disk. When that falls behind, pictures give way first.
 */
public final class Recording implements AutoCloseable {
  /** With the time to write, this stays under the second that a crash may cost. */
  private static final long FLUSH_MS = 400;

  private static final long CLOSE_MS = 10_000;

  private final RecordingOptions options;
  private final Backlog backlog = new Backlog();
  private final Saver saver;
  private final Pace pace;
  private final Map<ActiveCab, VideoGate> gates = new EnumMap<>(ActiveCab.class);
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::work, "recording");
  private long cycles;
  private List<Entry> standing = List.of();

  /** A recording whose thread has not been started. */
  Recording(
      RecordingOptions options,
      Setup setup,
      Path mapFile,
      Instant origin,
      Map<ActiveCab, Camera> cameras,
      Segments.Disk disk) {
    this.options = options;
    var scribe = new Scribe(origin, cameras);
    var segments =
        new Segments(
            options,
            disk,
            new Attachments(setup, mapFile),
            Topics.channels(true, cameras.keySet()),
            scribe);
    saver = new Saver(options.folder(), backlog, segments, scribe, Forms.turn(setup.map()));
    pace = new Pace(options.picturesPerS());
    cameras.keySet().forEach(cab -> gates.put(cab, new VideoGate()));
  }

  /**
   * Starts to record. A disk that refuses is a status, and no error.
   *
   * @param mapFile the file from which the setup's map was read
   * @param origin the time at which the run's clock is 0
   * @throws BadInputException if the budget is too small for this map
   */
  public static Recording start(
      RecordingOptions options,
      Setup setup,
      Path mapFile,
      Instant origin,
      Map<ActiveCab, Camera> cameras) {
    var recording = new Recording(options, setup, mapFile, origin, cameras, Medium::of);
    recording.thread.setDaemon(true);
    recording.thread.start();
    return recording;
  }

  /** The folder that holds the runs. */
  public Path folder() {
    return options.folder();
  }

  /** Takes every step of the chain, in order and from one thread. */
  public void cycle(List<Entry> entries, Cycle cycle) {
    var turn = new Turn(cycles++, cycle.timeS(), standing, List.copyOf(entries), cycle.events());
    backlog.add(new Job.Step(turn, cycle));
    entries.forEach(this::keepIfStanding);
  }

  /** Takes a picture, which stays the caller's, and what PER made of it. */
  public void picture(ActiveCab cab, Picture picture, Optional<Observation> seen) {
    boolean due = pace.takes(picture.timeS());
    VideoGate gate = gates.get(cab);
    if (!keepsUp()) {
      backlog.droppedPictures.addAndGet(due ? 1 : 0);
    } else if (gate != null && gate.covers(picture.timeS())) {
      if (due || seen.isPresent()) {
        backlog.add(Shot.besideVideo(cab, picture, seen, due));
      }
    } else if (due && backlog.hasRoomForCopy()) {
      backlog.add(Shot.copied(cab, picture, seen, options.pictureWidth()));
    } else {
      backlog.droppedPictures.addAndGet(due ? 1 : 0);
      seen.ifPresent(it -> backlog.add(Shot.withoutPicture(cab, it)));
    }
  }

  /** Takes each packet of a camera. Those that Foxglove can play are stored in place of JPEG. */
  public void packet(ActiveCab cab, CodedPicture packet) {
    VideoGate gate = gates.get(cab);
    if (gate == null || options.picturesPerS() == 0) {
      return;
    }

    boolean hasRoom = keepsUp() && backlog.hasRoomFor(packet);
    backlog.droppedPictures.addAndGet(!hasRoom && gate.covers(packet.timeS()) ? 1 : 0);
    if (gate.admits(packet, hasRoom)) {
      backlog.add(new Job.Packet(cab, packet));
    }
  }

  /** How it fares; for any thread. */
  public RecordingStatus status() {
    return saver.status();
  }

  /** Writes the rest and ends the last segment. It does not wait long for a disk that hangs. */
  @Override
  public void close() {
    closing.countDown();
    await(thread);
  }

  private static void await(Thread thread) {
    try {
      thread.join(CLOSE_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The last route and the last state of the desks. */
  private void keepIfStanding(Entry entry) {
    if (entry instanceof Entry.RouteSet || isDesk(entry)) {
      standing =
          Stream.concat(
                  standing.stream().filter(it -> isDesk(it) != isDesk(entry)), Stream.of(entry))
              .toList();
    }
  }

  private static boolean isDesk(Entry entry) {
    return entry instanceof Entry.ToOnBoard it
        && (it.input() instanceof Input.DeskOpened || it.input() instanceof Input.DeskClosed);
  }

  private boolean keepsUp() {
    return saver.keepsUp() && closing.getCount() > 0;
  }

  private void work() {
    var finisher = new Thread(Leftovers.in(options.folder()), "recording-leftovers");
    finisher.setDaemon(true);
    finisher.start();
    try {
      while (!closing.await(FLUSH_MS, TimeUnit.MILLISECONDS)) {
        save(false);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    save(true);
    await(finisher);
  }

  /** One round of its thread. */
  void save(boolean last) {
    saver.save(last);
  }
}
