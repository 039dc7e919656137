package lineside.per.internal.video.live;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import lineside.per.internal.sensing.SourceStatus;
import lineside.per.internal.sensing.SourceThread;
import lineside.per.internal.sensing.StatusBoard;
import lineside.per.internal.video.Container;
import org.jspecify.annotations.Nullable;

/**
 * A camera that is running. One thread receives and stamps, so that a slow decoder never holds
 * pictures up unseen; another decodes. Only the newest picture is kept. It reconnects by itself
 * until it is closed, and any thread may call it.
 */
public final class LiveCamera implements AutoCloseable {
  private final CameraSource source;
  private final CameraOptions options;
  private final DoubleSupplier clock;
  private final SourceThread thread = new SourceThread();
  private final StatusBoard<CameraCount> board;
  private final NewestPicture newest;
  private final @Nullable PlayedFile file;
  private volatile @Nullable Consumer<CodedPicture> tap;

  private LiveCamera(CameraSource source, CameraOptions options, DoubleSupplier clock) {
    this.source = source;
    this.options = options;
    this.clock = clock;
    board = new StatusBoard<>(source.toString(), CameraCount.class, options.timeoutS());
    newest = new NewestPicture(board);
    file =
        source instanceof CameraSource.File video
            ? new PlayedFile(video.path(), options.playback(), clock, thread)
            : null;
  }

  /**
   * Starts without waiting for the camera. Only a file that is no video is refused here; any other
   * fault shows in the status.
   *
   * @param clock the run's monotonic clock in seconds, which any thread may read
   */
  public static LiveCamera start(CameraSource source, CameraOptions options, DoubleSupplier clock) {
    if (source instanceof CameraSource.File video) {
      Container.open(video.path()).close();
    }
    LiveCamera camera = new LiveCamera(source, options, clock);
    camera.thread.start("camera", camera::run);
    return camera;
  }

  /** The newest picture that was not yet taken, waiting no longer than this for one. */
  public Optional<Shot> take(double waitS) throws InterruptedException {
    return newest.take(waitS);
  }

  /**
   * Hands over the compressed pictures from the next key picture on, also those that are never
   * taken. The listener runs on the receiving thread and must not block.
   */
  public void tap(Consumer<CodedPicture> listener) {
    tap = listener;
  }

  /** How it is doing now. */
  public SourceStatus<CameraCount> status() {
    return board.status(clock.getAsDouble());
  }

  private void run() {
    while (thread.isOpen()) {
      try (Connection connection = connect()) {
        receive(connection);
        if (file != null && !options.playback().loop()) {
          board.ended();
          return;
        }
      } catch (IOException | RuntimeException | LinkageError e) {
        if (thread.isOpen()) {
          board.failing(e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString());
          thread.backOff();
          board.count(CameraCount.RECONNECTIONS, 1);
        }
      }
    }
  }

  private Connection connect() throws IOException {
    return file != null ? file.lap() : new CameraConnection(source, options, clock, thread::isOpen);
  }

  private void receive(Connection connection) throws IOException {
    var backlog = new Backlog(parcel -> newest.dropped(CameraCount.SKIPPED, parcel.arrivedS()));
    try (var decoder = new LiveDecoder(connection.stream(), newest, board);
        var annexB = new AnnexB(connection.stream().codecpar())) {
      var decoding =
          CompletableFuture.runAsync(() -> decode(backlog, decoder), LiveCamera::onDecoderThread);
      boolean whole = false;
      try {
        Parcel parcel;
        while (!decoding.isDone() && (parcel = connection.read()) != null) {
          pass(parcel, annexB, backlog);
        }
        whole = thread.isOpen();
      } finally {
        if (!whole || decoding.isDone()) {
          backlog.clear();
        }
        backlog.end();
        decoding.join();
      }
      if (whole) {
        decoder.drain();
      }
    }
  }

  private void pass(Parcel parcel, AnnexB annexB, Backlog backlog) {
    board.count(CameraCount.RECEIVED, 1);
    if (parcel.timed()) {
      thread.succeeded();
    }
    Consumer<CodedPicture> listener = tap;
    Optional<CodedPicture> coded = listener == null ? Optional.empty() : annexB.copy(parcel);
    backlog.add(parcel);
    if (listener != null) {
      coded.ifPresent(listener);
    }
  }

  private static void decode(Backlog backlog, LiveDecoder decoder) {
    try {
      for (Backlog.Next next = backlog.take(); next != null; next = backlog.take()) {
        decoder.decode(next.parcel(), next.afterGap());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void onDecoderThread(Runnable work) {
    Thread decoding = new Thread(work, "camera-decoder");
    decoding.setDaemon(true);
    decoding.start();
  }

  @Override
  public void close() {
    thread.close();
    newest.close();
  }
}
