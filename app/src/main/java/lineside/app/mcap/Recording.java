package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.mcap.RecordingStatus.State;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.container.Medium;
import lineside.app.mcap.form.Form;
import lineside.app.mcap.form.Forms;
import lineside.app.mcap.form.Turn;
import lineside.app.mcap.foxglove.Foxglove;
import lineside.app.pipeline.Cycle;
import lineside.etcs.obu.Input;
import lineside.per.Observation;
import lineside.per.camera.Camera;
import lineside.per.picture.Picture;
import lineside.per.video.CodedPicture;
import lineside.signalling.c39.ActiveCab;

/**
 * Records a live run. Callers only add to a bounded queue, which a thread of its own takes to the
 * disk. When that falls behind, pictures give way first.
 */
public final class Recording implements AutoCloseable {
  /** With the time to write, this stays under the second that a crash may cost. */
  private static final long FLUSH_MS = 400;

  /** A minute of cycles, which outlasts a short fault of the disk. */
  static final int MAX_JOBS = 1200;

  /** With more jobs waiting than this, none is taken for a picture. */
  private static final int BEHIND_JOBS = 200;

  private static final int MAX_PICTURES = 16;
  private static final int MAX_PACKET_BYTES = 16 << 20;
  private static final double KEY_WAIT_S = 10;
  private static final int CHUNK_BYTES = 1 << 20;
  private static final long CLOSE_MS = 10_000;

  private sealed interface Job {
    double timeS();
  }

  private record CycleJob(Turn turn, Cycle cycle) implements Job {
    @Override
    public double timeS() {
      return cycle.timeS();
    }
  }

  private record PictureJob(Shot shot) implements Job {
    @Override
    public double timeS() {
      return shot.timeS();
    }
  }

  private record PacketJob(ActiveCab cab, CodedPicture packet) implements Job {
    @Override
    public double timeS() {
      return packet.timeS();
    }
  }

  private record Fault(State state, String problem) {
    static final Fault NONE = new Fault(State.RECORDING, "");
  }

  private final RecordingOptions options;
  private final Form<Turn> form;
  private final Scribe scribe;
  private final Segments segments;
  private final Pace pace;
  private final BlockingQueue<Job> queue = new ArrayBlockingQueue<>(MAX_JOBS);
  private final AtomicInteger pictures = new AtomicInteger();
  private final AtomicLong packetBytes = new AtomicLong();
  private final Map<ActiveCab, VideoGate> gates = new EnumMap<>(ActiveCab.class);
  private final AtomicLong lostCycles = new AtomicLong();
  private final AtomicLong droppedPictures = new AtomicLong();
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::work, "recording");
  private volatile Fault fault = Fault.NONE;
  private volatile long bytesWritten;

  // Of the cycle's thread.
  private long cycles;
  private List<Entry> standing = List.of();

  // Of the writing thread.
  private long nextCycle;
  private long unsavedCycles;
  private long segmentOfLastCycle;
  private double keyS = Double.NEGATIVE_INFINITY;

  /** A recording whose thread has not been started. */
  Recording(
      RecordingOptions options,
      Setup setup,
      Path mapFile,
      Instant origin,
      Map<ActiveCab, Camera> cameras,
      Segments.Disk disk) {
    this.options = options;
    form = Forms.turn(setup.map());
    scribe = new Scribe(origin, cameras);
    segments =
        new Segments(
            options,
            disk,
            new Attachments(setup, mapFile),
            Topics.channels(true, cameras.keySet()),
            scribe);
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
    if (!queue.offer(new CycleJob(turn, cycle))) {
      lostCycles.incrementAndGet();
    }
    entries.forEach(this::keepIfStanding);
  }

  /** Whether a picture of this time would be stored. */
  public boolean wantsPicture(double timeS) {
    return pace.isDue(timeS);
  }

  /** Takes a picture, which stays the caller's, and what PER made of it. */
  public void picture(ActiveCab cab, Picture picture, Optional<Observation> seen) {
    boolean due = pace.takes(picture.timeS());
    VideoGate gate = gates.get(cab);
    if (!keepsUp()) {
      droppedPictures.addAndGet(due ? 1 : 0);
    } else if (gate != null && gate.covers(picture.timeS())) {
      if (due || seen.isPresent()) {
        offer(Shot.besideVideo(cab, picture, seen, due));
      }
    } else if (due && pictures.get() < MAX_PICTURES) {
      pictures.incrementAndGet();
      offer(Shot.copied(cab, picture, seen, options.pictureWidth()));
    } else {
      droppedPictures.addAndGet(due ? 1 : 0);
      seen.ifPresent(it -> offer(Shot.withoutPicture(cab, it)));
    }
  }

  /** Takes each packet of a camera. Those that Foxglove can play are stored in place of JPEG. */
  public void packet(ActiveCab cab, CodedPicture packet) {
    VideoGate gate = gates.get(cab);
    if (gate == null || options.picturesPerS() == 0) {
      return;
    }
    int bytes = packet.data().remaining();
    boolean hasRoom = keepsUp() && packetBytes.get() + bytes <= MAX_PACKET_BYTES;
    droppedPictures.addAndGet(!hasRoom && gate.covers(packet.timeS()) ? 1 : 0);
    if (gate.admits(packet, hasRoom) && queue.offer(new PacketJob(cab, packet))) {
      packetBytes.addAndGet(bytes);
    }
  }

  /** How it fares; for any thread. */
  public RecordingStatus status() {
    Fault now = fault;
    if (now.state() == State.RECORDING && queue.size() > MAX_JOBS / 4) {
      now = new Fault(State.FAILED, options.folder() + ": the disk does not keep up");
    }
    return new RecordingStatus(
        now.state(), now.problem(), bytesWritten, lostCycles.get(), droppedPictures.get());
  }

  /** Writes the rest and ends the last segment. It does not wait long for a disk that hangs. */
  @Override
  public void close() {
    closing.countDown();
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
    return fault.state() == State.RECORDING && queue.size() < BEHIND_JOBS && closing.getCount() > 0;
  }

  private void offer(Shot shot) {
    if (!queue.offer(new PictureJob(shot))) {
      release(shot);
    }
  }

  private void release(Shot shot) {
    pictures.addAndGet(shot.small().isPresent() ? -1 : 0);
    shot.close();
  }

  private void work() {
    try {
      while (!closing.await(FLUSH_MS, TimeUnit.MILLISECONDS)) {
        save(false);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    save(true);
  }

  /** Takes what waits to the disk. */
  void save(boolean last) {
    try {
      flush();
      for (int left = queue.size(); left > 0; left--) {
        writeNext();
      }
      flush();
      if (last) {
        segments.finish();
      }
      fault = Fault.NONE;
    } catch (IOException | RuntimeException e) {
      boolean full = isFull(e);
      fault =
          full
              ? new Fault(
                  State.DISK_FULL,
                  options.folder() + ": the disk is full; recording goes on when there is room")
              : new Fault(
                  State.FAILED,
                  options.folder()
                      + ": cannot record: "
                      + (e instanceof IOException ? e.getMessage() : e));
      if (last || !full) {
        giveUpSegment();
      }
    }
    bytesWritten = segments.writtenBytes();
    while (last && !queue.isEmpty()) {
      Job left = queue.remove();
      if (left instanceof PictureJob job) {
        release(job.shot());
      } else if (left instanceof CycleJob) {
        lostCycles.incrementAndGet();
      }
    }
  }

  /** A job leaves the queue only once there is a segment to take it. */
  private void writeNext() throws IOException {
    Job next = queue.element();
    if (mayStartSegment(next) && segments.isComplete(next.timeS())) {
      flush();
      segments.finish();
    }
    McapWriter out = segments.writer(next.timeS());
    queue.remove();
    if (next instanceof CycleJob job) {
      write(out, job.turn(), job.cycle());
    } else if (next instanceof PacketJob job) {
      packetBytes.addAndGet(-job.packet().data().remaining());
      keyS = job.packet().key() ? job.timeS() : keyS;
      scribe.packet(out, job.cab(), job.packet());
    } else if (next instanceof PictureJob job) {
      try {
        scribe.shot(out, job.shot());
        job.shot().seen().ifPresent(seen -> scribe.look(out, seen));
      } finally {
        release(job.shot());
      }
    }
    if (out.pendingBytes() >= CHUNK_BYTES) {
      flush();
    }
  }

  /** With video a segment starts at a key picture, so that it plays alone. */
  private boolean mayStartSegment(Job job) {
    return job instanceof PacketJob it
        ? it.packet().key()
        : job instanceof CycleJob && job.timeS() - keyS > KEY_WAIT_S;
  }

  private void write(McapWriter out, Turn turn, Cycle cycle) {
    unsavedCycles++;
    long missing = turn.number() - nextCycle;
    nextCycle = turn.number() + 1;
    if (missing > 0) {
      scribe.log(
          out,
          turn.timeS(),
          Foxglove.Severity.ERROR,
          "recording",
          "gap: the " + missing + " cycles before this one were not recorded");
    }
    boolean follows = missing == 0 && segmentOfLastCycle == segments.number();
    segmentOfLastCycle = segments.number();
    Turn stored =
        follows
            ? new Turn(turn.number(), turn.timeS(), List.of(), turn.entries(), turn.events())
            : turn;
    out.message(Topics.CYCLES, scribe.nanos(turn.timeS()), Json.bytes(form.write(stored)));
    scribe.entries(out, turn.timeS(), turn.entries());
    scribe.cycle(out, cycle);
  }

  private void flush() throws IOException {
    segments.flush();
    unsavedCycles = 0;
  }

  /** A file that has failed may never work again, as after its disk was unplugged. */
  private void giveUpSegment() {
    lostCycles.addAndGet(unsavedCycles);
    nextCycle -= unsavedCycles;
    unsavedCycles = 0;
    try {
      segments.leave();
    } catch (IOException e) {
      fault = new Fault(fault.state(), fault.problem() + "; nor does its file close");
    }
  }

  /** The system's words may be in any language, so the free space is asked too. */
  private boolean isFull(Exception e) {
    String words = String.valueOf(e.getMessage());
    var folder = options.folder().toFile();
    return e instanceof IOException
        && (words.contains("No space left")
            || words.contains("quota exceeded")
            || (folder.getTotalSpace() > 0 && folder.getUsableSpace() < 2L * CHUNK_BYTES));
  }
}
