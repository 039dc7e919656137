package lineside.app.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.app.journal.Setup;
import lineside.app.live.health.Condition;
import lineside.app.live.perception.Eye;
import lineside.app.live.perception.Lookout;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;
import lineside.app.train.Train;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.maps.DigitalMap;
import lineside.models.Models;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.scv.ScvSettings;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.render.Renderer;
import lineside.testkit.Programs;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * The live runtime on a clock that the test turns, with the real PER on its real thread. The train
 * runs at 3 m/s from 310 m on, and PER takes one turn after each cycle.
 */
final class Rig implements AutoCloseable {
  /** What the camera, and PER with it, does. */
  enum Sight {
    SOUND,
    STALLED,
    FROZEN,
    /** Pictures reach PER 0.8 s after they were taken. */
    DELAYED,
    THROWS,
    HANGS
  }

  private static final double START_M = 310;
  private static final double SPEED_MPS = 3;
  private static final int CYCLES_PER_PICTURE = 4;

  /** Every test rides the same way, so each picture is drawn once. */
  private static final Map<Long, Mat> PICTURES = new HashMap<>();

  final Box box;
  final ChainWork work;
  final List<RunEvent> events = new ArrayList<>();
  volatile Sight sight = Sight.SOUND;
  boolean gnss = true;

  private final Renderer renderer;
  private final Set<Thread> others = perceptionThreads();
  private final Set<Thread> hung = ConcurrentHashMap.newKeySet();
  private final CountDownLatch wake = new CountDownLatch(1);
  private final SynchronousQueue<Optional<Eye.Arrival>> turns = new SynchronousQueue<>();
  private final AtomicReference<Thread> waiting = new AtomicReference<>();
  private volatile long cycle;
  private long shown;
  private volatile Eye.Status status = new Eye.Status(0, OptionalDouble.empty(), "");

  Rig(DigitalMap map, EventLog log) {
    renderer = ShortLine.renderer(map);
    box = new Box(this::nowS, log);
    var lookout =
        new Lookout(
            "camera_a",
            new TurnedEye(),
            Path.of("camera.yaml"),
            new CabCamera(ShortLine.CAMERA, 0));
    PerceptionPort perception =
        PerceptionPart.install(
            box,
            Catalogue.of(map.frameTypes()),
            () -> new Networks(Models.shipped()),
            Map.of(ActiveCab.CAB_1, lookout),
            (cab, picture, seen) -> {});
    var driver = new ScriptedDriver(Train.PASSENGER.data());
    var setup =
        new Setup(
            map,
            Optional.empty(),
            Train.PASSENGER,
            Cab.A,
            ScvSettings.DEFAULT,
            Optional.of(Settings.DEFAULT),
            driver.startOfMission());
    work = new ChainWork(box, setup, perception, () -> "");
  }

  double nowS() {
    return cycle * Pipeline.CYCLE_S;
  }

  /** Runs until an event with these values comes, and gives its time. It must come in time. */
  double until(double withinS, String type, String... fieldsAndValues) {
    double endS = nowS() + withinS + 1e-6;
    int from = events.size();
    while (nowS() <= endS) {
      tick();
      if (events.subList(from, events.size()).stream()
          .anyMatch(it -> is(it, type, fieldsAndValues))) {
        return nowS() - Pipeline.CYCLE_S;
      }
    }
    throw new AssertionError(
        "no " + type + List.of(fieldsAndValues) + " by " + endS + " s in " + story());
  }

  void runFor(double seconds) {
    for (int i = 0; i < Math.round(seconds / Pipeline.CYCLE_S); i++) {
      tick();
    }
  }

  /** Time passes, and nothing of the process runs. */
  void suspend(double seconds) {
    cycle = cycle + Math.round(seconds / Pipeline.CYCLE_S);
  }

  /** How long after a time such an event first came; infinite if none did. */
  double after(double timeS, String type, String... fieldsAndValues) {
    return events.stream()
        .filter(it -> it.timeS() >= timeS && is(it, type, fieldsAndValues))
        .mapToDouble(it -> it.timeS() - timeS - 1e-6)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Condition condition(String component) {
    return box.conditions().stream()
        .filter(it -> it.component().equals(component))
        .findAny()
        .orElseThrow();
  }

  /** Lets a PER that hangs go on. */
  void wakeHung() {
    wake.countDown();
    Programs.await("the end of the PER that hung", () -> hung.stream().noneMatch(Thread::isAlive));
  }

  String story() {
    var lines = new EventLines();
    return "\n"
        + events.stream()
            .map(lines::next)
            .map(line -> line.replaceAll(",\"telegrams.*", ""))
            .collect(Collectors.joining());
  }

  private static boolean is(RunEvent event, String type, String... fieldsAndValues) {
    return event.type().equals(type)
        && IntStream.range(0, fieldsAndValues.length / 2)
            .allMatch(i -> event.text(fieldsAndValues[2 * i]).equals(fieldsAndValues[2 * i + 1]));
  }

  private void tick() {
    boolean due = cycle % CYCLES_PER_PICTURE == 0;
    if (gnss && due) {
      work.fix(nowS(), ShortLine.fix(nowS(), START_M + SPEED_MPS * nowS(), SPEED_MPS, false));
    }
    events.addAll(box.beat(work));
    boolean arrives = due && sight != Sight.STALLED;
    if (arrives) {
      status = new Eye.Status(status.pictures() + 1, OptionalDouble.of(nowS()), "");
    }
    if (perceptionIsReady()) {
      waiting.set(null);
      try {
        turns.put(arrives ? Optional.of(arrival()) : Optional.empty());
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      perceptionIsReady();
    }
    cycle = cycle + 1;
  }

  /** Waits until PER asks for a picture, or has ended. */
  private boolean perceptionIsReady() {
    while (waiting.get() == null) {
      if (perceptionThreads().stream().allMatch(it -> others.contains(it) || hung.contains(it))) {
        return false;
      }
      LockSupport.parkNanos(200_000);
    }
    return true;
  }

  private static Set<Thread> perceptionThreads() {
    Thread[] all = new Thread[256];
    return Arrays.stream(all, 0, Thread.enumerate(all))
        .filter(thread -> thread.getName().equals("live-perception"))
        .collect(Collectors.toSet());
  }

  private Eye.Arrival arrival() {
    long taken = sight == Sight.DELAYED ? cycle - 4 * CYCLES_PER_PICTURE : cycle;
    shown = sight == Sight.FROZEN ? shown : taken;
    Mat picture =
        PICTURES.computeIfAbsent(
            shown,
            number -> {
              var bgr = new Mat();
              double timeS = number * Pipeline.CYCLE_S;
              renderer.render(ShortLine.shot(timeS, START_M + SPEED_MPS * timeS, SPEED_MPS), bgr);
              return bgr;
            });
    double takenS = taken * Pipeline.CYCLE_S;
    return new Eye.Arrival(Picture.ofBgr(takenS, picture.clone()), takenS, List.of());
  }

  static void forgetPictures() {
    PICTURES.values().forEach(Mat::close);
    PICTURES.clear();
  }

  @Override
  public void close() {
    wake.countDown();
    box.close();
    renderer.close();
  }

  private final class TurnedEye implements Eye {
    @Override
    public Status status() {
      return status;
    }

    @Override
    public Optional<Arrival> take(double waitS) throws InterruptedException {
      waiting.set(Thread.currentThread());
      Optional<Arrival> arrival = turns.take();
      if (sight == Sight.THROWS) {
        arrival.ifPresent(it -> it.picture().close());
        throw new IllegalStateException("a fault in PER");
      }
      if (sight == Sight.HANGS) {
        sight = Sight.SOUND;
        hung.add(Thread.currentThread());
        hangThroughInterrupts();
      }
      return arrival;
    }

    private void hangThroughInterrupts() {
      while (wake.getCount() > 0) {
        Thread.interrupted();
        LockSupport.parkNanos(5_000_000);
      }
    }
  }
}
