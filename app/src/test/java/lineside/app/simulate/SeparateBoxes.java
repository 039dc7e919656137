package lineside.app.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.link.Key;
import lineside.app.link.Network;
import lineside.app.link.Purpose;
import lineside.app.link.onboard.OnBoardServer;
import lineside.app.link.onboard.RemoteOnBoard;
import lineside.app.link.perception.PerceptionServer;
import lineside.app.link.perception.RemotePerception;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;
import lineside.app.simulate.train.Driver;
import lineside.app.simulate.train.Positioning;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.localization.Localizer;
import lineside.maps.DigitalMap;
import lineside.per.Abstention;
import lineside.scv.ScvSettings;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;
import lineside.simulator.train.Motion;

/**
 * A train in three boxes with three clocks: PER, the converter and the on-board. Its driver heeds
 * no signal, and its brakes obey the on-board's own box. S2 stands at 1,100 m.
 */
public final class SeparateBoxes {
  private static final String STORY =
      """
      line:
        tracks:
          - {id: main, length_m: 3000, speed_kmh: 100}
        signals:
          - {id: S1, at_m: 750}
          - {id: S2, at_m: 1100}
          - {id: S3, at_m: 1900}
          - {id: S4, at_m: 2700}
      train: {at_m: 650, speed_kmh: 38}
      driver: {style: ignores_signals, speed_kmh: 38}
      """;

  public final Network network;
  public final RemotePerception remotePer;
  public final RemoteOnBoard remoteOnBoard;

  /** The pipeline's events, and those that the on-board's box saw itself. */
  public final List<RunEvent> events = new ArrayList<>();

  public final List<RunEvent> boxEvents = new ArrayList<>();

  private final Optional<Key> key;
  private final World world = new World(Stories.of(STORY));
  private final Driver driver = new Driver(world);
  private final Pipeline train;
  private final Positioning positioning;
  private ScriptedSight sight;
  private Network.Box perBox;
  private PerceptionServer per;
  private Network.Box onBoardBox;
  private OnBoardServer onBoard;
  private Optional<Status> status = Optional.empty();
  private Cycle last;

  public SeparateBoxes(long seed, Optional<Key> key) {
    this.key = key;
    network = new Network(seed);
    Network.Box box = network.box(0, 1);
    remotePer = new RemotePerception(box.call(Purpose.PERCEPTION, key));
    remoteOnBoard = new RemoteOnBoard(box.call(Purpose.ON_BOARD, key));
    restartPer();
    onBoardBox = network.box(86_400, 0.9997);
    onBoard =
        new OnBoardServer(
            onBoardBox.listen(Purpose.ON_BOARD, key), Settings.DEFAULT, driver.startOfMission());
    var route = world.itinerary().route();
    train = new Pipeline(Localizer.along(route, 0), remotePer, ScvSettings.DEFAULT, remoteOnBoard);
    train.journey(route);
    positioning = new Positioning(world, train);
    positioning.leadIn();
  }

  /** The line's map. */
  public static DigitalMap map() {
    return Stories.of(STORY).route().route().map();
  }

  public void restartPer() {
    sight = new ScriptedSight(world);
    perBox = network.box(1000 - network.nowS(), 1.0003);
    per = new PerceptionServer(perBox.listen(Purpose.PERCEPTION, key), new OnWorldTime(sight));
  }

  public void restartOnBoard() {
    onBoardBox = network.box(-network.nowS(), 1);
    onBoard =
        new OnBoardServer(onBoardBox.listen(Purpose.ON_BOARD, key), Settings.DEFAULT, List.of());
  }

  public void show(String signal, SignalVector aspect) {
    world.interlocking().hold(signal, aspect);
  }

  public double atM() {
    return world.motion().distanceM();
  }

  public double speedMps() {
    return world.motion().speedMps();
  }

  public Cycle last() {
    return last;
  }

  public OnBoardServer onBoard() {
    return onBoard;
  }

  /** The status in the on-board's own box. */
  public Status status() {
    return status.orElseThrow();
  }

  /** Runs until the train is there, or stands. */
  public void runTo(double distanceM) {
    while (atM() < distanceM && speedMps() > 0) {
      step();
    }
  }

  public void runFor(double seconds) {
    for (long i = Math.round(seconds / Pipeline.CYCLE_S); i > 0; i--) {
      step();
    }
  }

  public void step() {
    Motion now = world.motion();
    network.advanceTo(now.timeS());
    world.interlocking().update(now.timeS());
    positioning.measure(now);
    last = train.cycle(now.timeS());
    events.addAll(last.events());
    driver.answer(last, train);
    network.advance(0.02);
    per.step(perBox.nowS());
    var step = onBoard.step(onBoardBox.nowS(), List.of());
    status = step.status();
    boxEvents.addAll(step.events());
    world.move(world.dynamics().step(now, Pipeline.CYCLE_S, driver.demandMps2(status, 0), 0));
    sight.look();
  }

  /** The scripted PER times its evidence by the world's clock, and must report on its box's. */
  private final class OnWorldTime implements PerceptionPort {
    private final ScriptedSight scripted;

    OnWorldTime(ScriptedSight scripted) {
      this.scripted = scripted;
    }

    @Override
    public void send(double timeS, C39Message message) {
      scripted.send(timeS, message);
    }

    @Override
    public void locate(Pose pose) {}

    @Override
    public List<DetectionReport> reports(double timeS) {
      return scripted.reports(world.timeS()).stream()
          .map(it -> new DetectionReport(timeS, it.status(), it.response()))
          .toList();
    }

    @Override
    public Optional<Abstention> abstention(double timeS) {
      return scripted.abstention(timeS);
    }
  }
}
