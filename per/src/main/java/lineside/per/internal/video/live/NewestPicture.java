package lineside.per.internal.video.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.sensing.StatusBoard;
import org.jspecify.annotations.Nullable;

/** The one picture that waits to be taken. Times strictly rise, also across connections. */
final class NewestPicture implements AutoCloseable {
  private static final int MAX_DROPPED = 256;

  private final StatusBoard<CameraCount> board;
  private final Deque<Double> droppedS = new ArrayDeque<>();
  private @Nullable Picture waiting;
  private double arrivedS;
  private double lastS = Double.NEGATIVE_INFINITY;
  private int width;
  private int height;
  private boolean closed;

  NewestPicture(StatusBoard<CameraCount> board) {
    this.board = board;
  }

  /** Takes the picture over. */
  synchronized void offer(Picture picture, double arrivalS) {
    if (closed || picture.timeS() <= lastS) {
      board.count(CameraCount.UNTIMED, 1);
      picture.close();
      return;
    }
    if (waiting != null) {
      waiting.close();
      dropped(CameraCount.DISPLACED, arrivedS);
    }
    if (width != 0 && (picture.width() != width || picture.height() != height)) {
      board.count(CameraCount.RESIZED, 1);
    }
    width = picture.width();
    height = picture.height();
    waiting = picture;
    arrivedS = arrivalS;
    lastS = picture.timeS();
    board.count(CameraCount.OFFERED, 1);
    board.delivered(lastS, arrivalS);
    notifyAll();
  }

  synchronized void dropped(CameraCount why, double arrivalS) {
    board.count(why, 1);
    droppedS.add(arrivalS);
    if (droppedS.size() > MAX_DROPPED) {
      droppedS.remove();
    }
  }

  synchronized Optional<Shot> take(double waitS) throws InterruptedException {
    long start = System.nanoTime();
    long patience = (long) (waitS * 1e9);
    while (waiting == null) {
      long left = patience - (System.nanoTime() - start);
      if (closed || left <= 0) {
        return Optional.empty();
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    Shot shot = new Shot(waiting, arrivedS, List.copyOf(droppedS));
    waiting = null;
    droppedS.clear();
    return Optional.of(shot);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (waiting != null) {
      waiting.close();
      waiting = null;
    }
    notifyAll();
  }
}
