package lineside.app.live.perception;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Trouble;
import lineside.app.live.threads.Threads;
import lineside.files.BadInputException;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.RtsaStatus;
import org.jspecify.annotations.Nullable;

/** Runs PER on a thread of its own, and starts it afresh when it has crashed or hangs. */
public final class PerceptionThread implements AutoCloseable {
  static final String COMPONENT = "perception";

  /** Makes a PER for any cameras, on networks that last until they are released. */
  public record Instance(Function<Map<ActiveCab, CabCamera>, Rtsa> perception, Runnable release) {}

  /** After this silence PER is given up. A shorter one may be a computer that is only busy. */
  static final double HUNG_S = 5;

  /** Loading the networks takes seconds on a small computer. */
  private static final double LOADING_S = 60;

  /** The pause after a crash, so that a lasting cause does not take all the processor. */
  static final double PAUSE_S = 1;

  /** A thread that hangs in native code cannot be ended, and keeps its memory. */
  private static final int MOST_THREADS = 3;

  private static final long JOIN_MS = 2000;

  public final PerceptionPost post = new PerceptionPost();

  private final Supplier<Instance> maker;
  private final DoubleSupplier clock;
  private final Map<ActiveCab, Lookout> lookouts;
  private final PerceptionShift.Viewer viewer;
  private final List<Life> lives = new ArrayList<>();
  private final AtomicLong restarts = new AtomicLong();
  private volatile Optional<String> crash = Optional.empty();
  private volatile double crashedS = Double.NEGATIVE_INFINITY;

  /**
   * Prepares PER; the first {@link #supervise} starts it.
   *
   * @param maker is called on PER's thread
   */
  public PerceptionThread(
      Supplier<Instance> maker,
      DoubleSupplier clock,
      Map<ActiveCab, Lookout> lookouts,
      PerceptionShift.Viewer viewer) {
    this.maker = maker;
    this.clock = clock;
    this.lookouts = lookouts;
    this.viewer = viewer;
  }

  /** Starts a new PER if one is needed, and says how PER fares. For one thread. */
  public Condition supervise(double nowS) {
    boolean first = lives.isEmpty() && crash.isEmpty();
    lives.removeIf(life -> !life.thread.isAlive());
    lives.stream().filter(life -> life.hangs(nowS)).forEach(Life::dismiss);
    if (lives.stream().allMatch(life -> life.dismissed)
        && lives.size() < MOST_THREADS
        && nowS - crashedS >= PAUSE_S) {
      restarts.addAndGet(first ? 0 : 1);
      var life = new Life(nowS);
      lives.add(life);
      life.thread.start();
    }
    return condition(nowS).withLatency(post.pictures.latencies.latestMs());
  }

  public long restarts() {
    return restarts.get();
  }

  /** Why the last PER ended, if one has. */
  Optional<String> crash() {
    return crash;
  }

  private Condition condition(double nowS) {
    if (crash.isPresent() && crashedS >= post.heardS()) {
      return Condition.of(COMPONENT, Trouble.PERCEPTION_CRASHED, crash.get());
    }
    Optional<PerceptionShift.Answer> answer = post.current(nowS);
    if (answer.isEmpty()) {
      return Condition.of(
          COMPONENT,
          Double.isInfinite(post.heardS()) ? Trouble.STARTING : Trouble.PERCEPTION_SILENT);
    }
    if (post.cab() != ActiveCab.NONE && !lookouts.containsKey(post.cab())) {
      return Condition.of(COMPONENT, Trouble.NO_CAMERA);
    }
    if (answer.get().picturesLate()) {
      return Condition.of(COMPONENT, Trouble.PICTURES_LATE);
    }
    return answer.get().report().status() == RtsaStatus.FAILURE
        ? Condition.of(COMPONENT, Trouble.PERCEPTION_FAILED)
        : Condition.ok(COMPONENT);
  }

  @Override
  public void close() {
    lives.forEach(Life::dismiss);
    lives.forEach(life -> Threads.await(life.thread, JOIN_MS));
  }

  private final class Life {
    private final Thread thread = Threads.daemon("perception", this::run);
    private volatile double hungAtS;
    private volatile boolean dismissed;
    private volatile @Nullable PerceptionShift shift;

    Life(double nowS) {
      hungAtS = nowS + LOADING_S;
    }

    boolean hangs(double nowS) {
      return !dismissed && nowS > hungAtS;
    }

    void dismiss() {
      dismissed = true;
      Optional.ofNullable(shift).ifPresent(PerceptionShift::dismiss);
      thread.interrupt();
    }

    private void run() {
      try {
        Instance instance = maker.get();
        try {
          var mine = new PerceptionShift(instance.perception(), clock, post, lookouts, viewer);
          shift = mine;
          while (!dismissed) {
            hungAtS = clock.getAsDouble() + HUNG_S;
            mine.step();
          }
        } finally {
          instance.release().run();
        }
      } catch (InterruptedException | RuntimeException | Error e) {
        if (!dismissed) {
          crashedS = clock.getAsDouble();
          crash = Optional.of(e instanceof BadInputException ? "" + e.getMessage() : e.toString());
          dismissed = true;
        }
      }
    }
  }
}
