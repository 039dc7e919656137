package lineside.app.mcap;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import lineside.per.internal.video.live.CodedPicture;

/** The bounded queue before the disk. Any thread adds to it, and one takes from it. */
final class Backlog {
  /** A minute of cycles, which outlasts a short fault of the disk. */
  static final int MAX_JOBS = 1200;

  /** With more jobs waiting than this, none is taken for a picture. */
  private static final int BEHIND_JOBS = 200;

  private static final int MAX_COPIES = 16;
  private static final long MAX_PACKET_BYTES = 16 << 20;

  final AtomicLong lostCycles = new AtomicLong();
  final AtomicLong droppedPictures = new AtomicLong();
  private final BlockingQueue<Job> queue = new ArrayBlockingQueue<>(MAX_JOBS);
  private final AtomicInteger copies = new AtomicInteger();
  private final AtomicLong packetBytes = new AtomicLong();

  int size() {
    return queue.size();
  }

  boolean isBehind() {
    return queue.size() >= BEHIND_JOBS;
  }

  boolean hasRoomForCopy() {
    return copies.get() < MAX_COPIES;
  }

  boolean hasRoomFor(CodedPicture packet) {
    return packetBytes.get() + packet.data().remaining() <= MAX_PACKET_BYTES;
  }

  /** Takes the job over. One that does not fit is counted as lost. */
  void add(Job job) {
    weigh(job, 1);
    if (!queue.offer(job)) {
      lose(job);
    }
  }

  /** The oldest job, which stays. */
  Job next() {
    return queue.element();
  }

  /** Removes the oldest job, and frees its pixels. */
  void done() {
    release(queue.remove());
  }

  /** Gives up all that still waits. */
  void abandon() {
    while (!queue.isEmpty()) {
      lose(queue.remove());
    }
  }

  private void lose(Job job) {
    (job instanceof Job.Step ? lostCycles : droppedPictures).incrementAndGet();
    release(job);
  }

  private void release(Job job) {
    weigh(job, -1);
    if (job instanceof Shot shot) {
      shot.close();
    }
  }

  private void weigh(Job job, int sign) {
    if (job instanceof Shot shot && shot.small().isPresent()) {
      copies.addAndGet(sign);
    } else if (job instanceof Job.Packet packet) {
      packetBytes.addAndGet((long) sign * packet.picture().data().remaining());
    }
  }
}
