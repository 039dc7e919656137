package lineside.app.simulate;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import lineside.app.journal.Entry;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.DrivenOnBoard;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.audit.Audit;
import lineside.app.simulate.audit.Checklist;
import lineside.app.simulate.audit.Outcome;
import lineside.app.simulate.scenario.Etcs;
import lineside.app.simulate.scenario.Happening;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.trackside.Balises;
import lineside.app.simulate.trackside.OperationalExecution;
import lineside.app.simulate.trackside.RadioNetwork;
import lineside.app.simulate.trackside.Trackside;
import lineside.app.simulate.train.AutomaticDriving;
import lineside.app.simulate.train.Driver;
import lineside.app.simulate.train.FaultyLink;
import lineside.app.simulate.train.LossyOnBoard;
import lineside.app.simulate.train.Positioning;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.ntc.SpeedCeiling;
import lineside.etcs.obu.juridical.JuridicalMessage;
import lineside.etcs.obu.juridical.JuridicalRecorder;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Localizer;
import lineside.maps.Route;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.reading.Safeguard;
import lineside.per.internal.rtsa.Observation;
import lineside.scv.ScvInput;
import lineside.scv.ScvSettings;
import lineside.simulator.train.Motion;

/** One run of a scenario. Call {@link #step} until it {@link #isOver}. It is for one thread. */
public final class Simulation implements AutoCloseable {
  /**
   * What the train carries.
   *
   * @param networks stay the caller's, and load only if there is a camera
   * @param without the safeguards of PER that a study switches off
   */
  public record Equipment(Networks networks, Set<Safeguard> without, ScvSettings converter) {}

  /** Is shown the camera's pictures. */
  @FunctionalInterface
  public interface Viewer {
    /** Looks at nothing. */
    Viewer NONE = (picture, seen) -> {};

    /** Takes a picture, which lasts only for the call, and what PER made of it. */
    void picture(Picture picture, Optional<Observation> seen);

    /** Whether pictures are to be drawn even while PER wants none. */
    default boolean wantsEveryPicture() {
      return false;
    }
  }

  private final Scenario scenario;
  private final World world;
  private final Sight sight;
  private final FaultyLink link;
  private final Driver driver;
  private final DrivenOnBoard onBoard;
  private final Pipeline train;
  private final RadioNetwork radio;
  private final AutomaticDriving automaticDriving = new AutomaticDriving();
  private final Positioning positioning;
  private final Audit audit;
  private final Checklist checklist;
  private final OperationalExecution execution = new OperationalExecution();
  private final List<Trackside> trackside = new ArrayList<>(List.of(new Balises(), execution));
  private final List<Happening> pending;
  private Route journey;
  private Optional<Cycle> last = Optional.empty();
  private OptionalDouble lever = OptionalDouble.empty();
  private long cycles;
  private double movedS = Double.POSITIVE_INFINITY;

  /** Puts the train at its start. */
  public Simulation(Scenario scenario, Equipment equipment, Viewer viewer) {
    this.scenario = scenario;
    world = new World(scenario);
    sight =
        scenario.camera().isPresent()
            ? new RenderedSight(world, scenario.camera().get(), equipment, viewer)
            : new ScriptedSight(world);
    link = new FaultyLink(world, sight.port());
    driver = new Driver(world);
    journey = scenario.route().route();
    onBoard =
        new DrivenOnBoard(
            Settings.DEFAULT.withFitment(scenario.etcs().fitment()), driver.startOfMission());
    radio = new RadioNetwork(world);
    if (scenario.etcs().hasRadio()) {
      trackside.add(radio);
    }
    scenario.etcs().areas().stream()
        .filter(area -> area.named().isNational())
        .forEach(area -> trackside.add(nationalSystem(area)));
    train =
        new Pipeline(
            Localizer.along(journey, scenario.train().mounting(Cab.A).gnssAntennaM()),
            link,
            equipment.converter(),
            new LossyOnBoard(world, onBoard));
    train.journey(journey);
    audit = new Audit(world, equipment.converter().validityS());
    checklist = new Checklist(scenario.expectations());
    pending = new ArrayList<>(scenario.happenings());
    positioning = new Positioning(world, train);
    positioning.leadIn();
  }

  private static Trackside nationalSystem(Etcs.Area area) {
    var system = new SpeedCeiling(area.named().nidNtc(), area.nationalMps());
    return (world, last, train) ->
        last.flatMap(Cycle::status)
            .filter(status -> status.nationalSystem().equals(OptionalInt.of(area.named().nidNtc())))
            .ifPresent(status -> train.toOnBoard(system.react(status)));
  }

  /** From now on gives the juridical messages of each cycle to a recording. */
  public void recordJuridical(Consumer<List<JuridicalMessage>> recording) {
    var recorder = new JuridicalRecorder(scenario.etcs().fitment());
    onBoard.listen((inputs, screen) -> recording.accept(recorder.record(inputs, screen)));
  }

  /** Tells the on-board, as soon as it is up, the date and time at which the run began. */
  public void setClock(OffsetDateTime start) {
    add(
        (world, before, train) -> {
          if (before.flatMap(Cycle::status).isEmpty()) {
            train.toOnBoard(new Input.Clock(start.plusNanos(Math.round(1e9 * world.timeS()))));
          }
        });
  }

  /** Adds equipment beside the line. */
  public void add(Trackside equipment) {
    trackside.add(equipment);
  }

  /** The truth. */
  public World world() {
    return world;
  }

  /** The route that the train has been told. */
  public Route journey() {
    return journey;
  }

  /** The driver's display after the last cycle; empty until the on-board is up. */
  Optional<Screen> screen() {
    return onBoard.screen();
  }

  /** Leaves the start of mission to the user. Call it before the first step. */
  void startByHand() {
    onBoard.startWith(List.of(new Input.DeskOpened(Cab.A)));
  }

  /**
   * Gives the train to the user, with the lever from -1 (full service brake) to 1 (full power), or
   * with none back to the scripted driver. For the user, only the route's end ends the run.
   */
  void drive(OptionalDouble position) {
    if (lever.isPresent() && position.isEmpty()) {
      movedS = Double.POSITIVE_INFINITY;
    }
    lever = position;
  }

  /** An input of the user's, for the next step. */
  void enter(Entry entry) {
    if (entry instanceof Entry.ToOnBoard it) {
      train.toOnBoard(it.input());
    } else if (entry instanceof Entry.TrackAheadFree) {
      train.toConverter(new ScvInput.TrackAheadFree());
    }
  }

  public boolean isOver() {
    if (lever.isPresent()) {
      return world.motion().distanceM() >= world.itinerary().route().lengthM();
    }
    Scenario.End end = scenario.end();
    return world.timeS() >= end.timeS()
        || world.motion().distanceM()
            >= Math.min(end.distanceM(), world.itinerary().route().lengthM())
        || world.timeS() - movedS > end.standingS();
  }

  /** Runs the train's cycle, and then moves it on by that cycle's time. */
  public Cycle step() {
    Motion now = world.motion();
    boolean rerouted = happen(now);
    world.interlocking().update(now.timeS());
    if (rerouted || cycles == 0) {
      audit.followRoute();
    }
    audit.moved(sight::sees, link.isClear());
    positioning.measure(now);
    trackside.forEach(it -> it.step(world, last, train));

    Cycle cycle = automaticDriving.noted(train.cycle(now.timeS()));
    last = Optional.of(cycle);
    audit.check(cycle);
    checklist.take(cycle.events(), now);

    double gradient = world.gradientPermille();
    double demandMps2;
    if (lever.isPresent()) {
      demandMps2 = driver.leverMps2(cycle.status(), lever.getAsDouble());
    } else {
      driver.answer(cycle, train);
      demandMps2 = driver.demandMps2(cycle.status(), gradient);
    }
    Motion next = world.dynamics().step(now, scenario.cycleS(), demandMps2, gradient);
    world.move(
        new Motion(
            ++cycles * scenario.cycleS(), next.distanceM(), next.speedMps(), next.effortMps2()));
    movedS = next.speedMps() > 0 ? world.timeS() : movedS;
    sight.look();
    return cycle;
  }

  /** Runs to the end. */
  public Outcome finish() {
    while (!isOver()) {
      step();
    }
    return outcome();
  }

  /** How the run has gone so far. */
  public Outcome outcome() {
    List<Outcome.Incident> incidents = audit.incidents();
    List<Outcome.Reading> readings = audit.readings();
    return new Outcome(
        incidents, readings, world.motion(), checklist.unmet(incidents, readings, world.motion()));
  }

  /** Carries out what is due, and says whether the route has changed. */
  private boolean happen(Motion now) {
    boolean rerouted = false;
    for (Iterator<Happening> each = pending.iterator(); each.hasNext(); ) {
      Happening happening = each.next();
      if (now.timeS() < happening.atS() - 1e-9 || now.distanceM() < happening.atM()) {
        continue;
      }
      each.remove();
      if (happening.action() instanceof Happening.Show show) {
        show.aspect()
            .ifPresentOrElse(
                aspect -> world.interlocking().hold(show.signal(), aspect),
                () -> world.interlocking().release(show.signal()));
      } else if (happening.action() instanceof Happening.Claim claim) {
        execution.claim(claim);
      } else if (happening.action() instanceof Happening.Command command) {
        radio.command(command);
      } else if (happening.action() instanceof Happening.Fail fail) {
        world.fail(fail);
      } else if (happening.action() instanceof Happening.Reroute reroute
          && world.reroute(reroute.route())) {
        rerouted = true;
        if (reroute.told()) {
          journey = reroute.route().route();
          train.reroute(journey);
        }
      }
    }
    return rerouted;
  }

  @Override
  public void close() {
    sight.close();
  }
}
