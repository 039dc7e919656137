package lineside.app.mcap;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import lineside.app.mcap.RecordingStatus.State;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.form.Form;
import lineside.app.mcap.form.Turn;
import lineside.app.mcap.foxglove.Foxglove;
import lineside.app.pipeline.Cycle;

/**
 * Takes a backlog to the disk, and tries again after a fault. Only its status is for any thread.
 */
final class Saver {
  private static final int CHUNK_BYTES = 1 << 20;

  /** A segment that has its length waits so long for a key picture. */
  private static final double KEY_WAIT_S = 10;

  private record Fault(State state, String problem) {
    static final Fault NONE = new Fault(State.RECORDING, "");
  }

  private final Path folder;
  private final Backlog backlog;
  private final Segments segments;
  private final Scribe scribe;
  private final Form<Turn> form;
  private volatile Fault fault = Fault.NONE;
  private volatile long bytesWritten;
  private long nextCycle;
  private long unsavedCycles;
  private long segmentOfLastCycle;
  private double keyS = Double.NEGATIVE_INFINITY;

  Saver(Path folder, Backlog backlog, Segments segments, Scribe scribe, Form<Turn> form) {
    this.folder = folder;
    this.backlog = backlog;
    this.segments = segments;
    this.scribe = scribe;
    this.form = form;
  }

  boolean keepsUp() {
    return fault.state() == State.RECORDING && !backlog.isBehind();
  }

  RecordingStatus status() {
    Fault now = fault;
    if (now.state() == State.RECORDING && backlog.size() > Backlog.MAX_JOBS / 4) {
      now = new Fault(State.FAILED, folder + ": the disk does not keep up");
    }
    return new RecordingStatus(
        now.state(),
        now.problem(),
        bytesWritten,
        backlog.lostCycles.get(),
        backlog.droppedPictures.get());
  }

  /** Writes and syncs what waits; the last time, it also ends the segment. */
  void save(boolean last) {
    try {
      flush();
      for (int left = backlog.size(); left > 0; left--) {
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
                  folder + ": the disk is full; recording goes on when there is room")
              : new Fault(State.FAILED, folder + ": cannot record: " + cause(e));
      if (last || !full) {
        giveUpSegment();
      }
    }
    bytesWritten = segments.writtenBytes();
    if (last) {
      backlog.abandon();
    }
  }

  /** A job leaves the backlog only once there is a segment to take it. */
  private void writeNext() throws IOException {
    Job job = backlog.next();
    if (mayStartSegment(job) && segments.isComplete(job.timeS())) {
      flush();
      segments.finish();
    }
    McapWriter out = segments.writer(job.timeS());
    try {
      if (job instanceof Job.Step step) {
        write(out, step.turn(), step.cycle());
      } else if (job instanceof Job.Packet packet) {
        keyS = packet.picture().key() ? job.timeS() : keyS;
        scribe.packet(out, packet.cab(), packet.picture());
      } else {
        write(out, (Shot) job);
      }
    } finally {
      backlog.done();
    }
    if (out.pendingBytes() >= CHUNK_BYTES) {
      flush();
    }
  }

  /** With video a segment starts at a key picture, so that it plays alone. */
  private boolean mayStartSegment(Job job) {
    return job instanceof Job.Packet it
        ? it.picture().key()
        : job instanceof Job.Step && job.timeS() - keyS > KEY_WAIT_S;
  }

  /** A picture that cannot be encoded must not cost the cycles around it. */
  private void write(McapWriter out, Shot shot) {
    try {
      scribe.shot(out, shot);
    } catch (RuntimeException e) {
      backlog.droppedPictures.incrementAndGet();
      scribe.log(out, shot.timeS(), Foxglove.Severity.WARNING, "recording", "no picture: " + e);
    }
    shot.seen().ifPresent(seen -> scribe.look(out, seen));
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
    backlog.lostCycles.addAndGet(unsavedCycles);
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
    var place = folder.toFile();
    return e instanceof IOException
        && (words.contains("No space left")
            || words.contains("quota exceeded")
            || (place.getTotalSpace() > 0 && place.getUsableSpace() < 2L * CHUNK_BYTES));
  }

  /** For some faults the message is only the file's name. */
  private static String cause(Exception e) {
    if (e instanceof AccessDeniedException) {
      return "no permission to write " + e.getMessage();
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is in the way";
    }
    return e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString();
  }
}
