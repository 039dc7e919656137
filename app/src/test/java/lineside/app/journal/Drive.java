package lineside.app.journal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.RunEvent;
import lineside.app.run.ShortRide;
import lineside.app.train.Train;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.localization.Fix;
import lineside.localization.logs.PositionLog;
import lineside.maps.file.MapFile;
import lineside.scv.ScvSettings;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.Pose;

/**
 * The short ride as a live run: a chain that is given its fixes, with cycles that come a little
 * late. PER is scripted and reads every signal as clear, unless another is put in.
 */
public final class Drive {
  public static final SignalVector CLEAR = SignalVector.of("04FFFFFFFFFF");

  public final Setup setup;
  public final Chain chain;
  public final List<RunEvent> events = new ArrayList<>();
  private final Deque<Fix> fixes;
  private final List<Entry> entries = new ArrayList<>();
  private final Random lateness = new Random(7);
  private PerceptionPort perception = new AlwaysClear();
  private BiConsumer<List<Entry>, Cycle> listener = (given, cycle) -> {};
  private int cycles;
  private boolean heard = true;

  public Drive(ShortRide ride, Setup setup) {
    this.setup = setup;
    chain = new Chain(setup);
    fixes = new ArrayDeque<>(PositionLog.read(ride.file("positions")).fixes());
  }

  /** With no route, and a driver who starts the mission, allows 80 km/h and sees the track free. */
  public static Drive of(ShortRide ride) {
    List<Input> start = new ArrayList<>(new ScriptedDriver(TrainData.PASSENGER).startOfMission());
    start.add(new DriverAction.EnterStaffResponsibleLimits(80 / 3.6, Double.POSITIVE_INFINITY));
    return new Drive(ride, setup(ride, Optional.of(Settings.DEFAULT), start));
  }

  public static Setup setup(ShortRide ride, Optional<Settings> onBoard, List<Input> start) {
    return new Setup(
        MapFile.read(ride.file("map")),
        Optional.empty(),
        Train.PASSENGER,
        Cab.A,
        ScvSettings.DEFAULT,
        onBoard,
        start);
  }

  public void perceiveWith(PerceptionPort other) {
    perception = other;
  }

  /** From now on PER is not heard. */
  public void blind() {
    heard = false;
  }

  public void listen(BiConsumer<List<Entry>, Cycle> other) {
    listener = other;
  }

  public void give(Entry entry) {
    entries.add(entry);
  }

  public Drive until(double endS) {
    while (cycles < Math.round(endS / 0.05)) {
      step();
    }
    return this;
  }

  public Cycle step() {
    double timeS = 0.05 * cycles++ + 0.004 * lateness.nextDouble();
    while (!fixes.isEmpty() && fixes.peek().secondsSince(ShortRide.START) <= timeS) {
      entries.add(new Entry.Position(fixes.peek().secondsSince(ShortRide.START), fixes.remove()));
    }
    if (heard) {
      perception.reports(timeS).forEach(report -> entries.add(new Entry.Perceived(report)));
    }
    perception.abstention(timeS).ifPresent(reason -> entries.add(new Entry.Abstains(reason)));
    Cycle cycle = chain.step(timeS, entries);
    listener.accept(entries, cycle);
    entries.clear();
    events.addAll(cycle.events());
    cycle.estimate().ifPresent(it -> perception.locate(it.pose()));
    cycle.converter().toPer().forEach(message -> perception.send(timeS, message));
    if (cycle.converter().asksTrackAheadFree()) {
      entries.add(new Entry.TrackAheadFree());
    }
    return cycle;
  }

  /** One field of each event of a type. */
  public List<String> said(String type, String field) {
    return events.stream().filter(it -> it.type().equals(type)).map(it -> it.text(field)).toList();
  }

  /** Its {@code events.jsonl}. */
  public String lines() {
    return events.stream().map(new EventLines()::next).collect(Collectors.joining());
  }

  private static final class AlwaysClear implements PerceptionPort {
    private Optional<DetectionRequest> request = Optional.empty();

    @Override
    public void send(double timeS, C39Message message) {
      if (!(message instanceof ActiveCab)) {
        request = message instanceof DetectionRequest it ? Optional.of(it) : Optional.empty();
      }
    }

    @Override
    public void locate(Pose pose) {}

    @Override
    public List<DetectionReport> reports(double timeS) {
      return List.of(
          request
              .map(it -> DetectionReport.active(timeS, clear(it)))
              .orElse(DetectionReport.idle(timeS, RtsaStatus.AVAILABLE)));
    }

    private static DetectionReport.Response clear(DetectionRequest to) {
      var frame = new FrameAspect(to.frames().get(0).nidFrameType(), CLEAR, true);
      return new DetectionReport.Response(to.nidC(), to.nidVip(), List.of(frame));
    }
  }
}
