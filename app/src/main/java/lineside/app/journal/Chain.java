package lineside.app.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.DrivenOnBoard;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;
import lineside.app.pipeline.TrainProtection;
import lineside.app.pipeline.WaitingInputs;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Estimate;
import lineside.localization.Fix;
import lineside.localization.Localizer;
import lineside.localization.Status;
import lineside.maps.Navigation;
import lineside.maps.Route;
import lineside.maps.engineering.Engineering;
import lineside.scv.ScvInput;
import lineside.scv.ScvOutput;
import lineside.scv.ScvState;
import lineside.signalling.c39.ActiveCab;

/**
 * The pipeline of a live run, and of its replay. It assumes no authority. After each step the
 * caller gives PER the estimate's pose and the converter's messages. It is for one thread.
 */
public final class Chain {

  private final Setup setup;
  private final Localizer localizer;
  private final HeardPerception perception = new HeardPerception();
  private final Optional<DrivenOnBoard> local;
  private final HeardOnBoard remote;
  private final TrainProtection protection;
  private final Pipeline pipeline;
  private final WaitingInputs waiting = new WaitingInputs();
  private Optional<Route> journey = Optional.empty();
  private Cab facing;
  private boolean located;
  private Optional<Throwable> crash = Optional.empty();

  /** A given route holds until the train leaves it or changes cab. */
  private boolean routeGiven;

  private boolean joinedRoute;

  /** A chain that has had no input. */
  public Chain(Setup setup) {
    this.setup = setup;
    facing = setup.leadingCab();
    routeGiven = setup.route().isPresent();
    int sign = facing == Cab.A ? 1 : -1;
    localizer =
        setup
            .route()
            .map(route -> Localizer.along(route, antennaM()))
            .orElseGet(() -> Localizer.on(setup.map(), antennaM()));
    local = setup.onBoard().map(it -> new DrivenOnBoard(it, setup.startOfMission(), sign));
    remote = new HeardOnBoard(sign);
    protection = local.isPresent() ? local.get() : remote;
    pipeline = new Pipeline(localizer, perception, setup.converter(), protection);
    setup.route().ifPresent(route -> follow(Engineering.forRoute(route)));
  }

  /** Takes the entries in their order, and runs one cycle. Times never go back. */
  public Cycle step(double timeS, List<Entry> entries) {
    List<RunEvent> events = new ArrayList<>();
    perception.forget();
    entries.forEach(entry -> take(timeS, entry, events));
    Cycle cycle = pipeline.cycle(timeS);
    if (!located && cycle.estimate().isPresent()) {
      located = true;
      waiting.drain().forEach(pipeline::toOnBoard);
    }
    cycle.estimate().ifPresent(this::findWay);
    faceActiveCab();
    if (events.isEmpty()) {
      return cycle;
    }
    events.addAll(cycle.events());
    return new Cycle(
        timeS,
        cycle.estimate(),
        cycle.abstention(),
        cycle.converter(),
        cycle.status(),
        List.copyOf(events));
  }

  /**
   * As {@link #step}, but a fault of the program gives a cycle too, so that its entries can be
   * recorded. That cycle has the event {@code crash} and no on-board. The chain then runs no more.
   */
  public Cycle attempt(double timeS, List<Entry> entries) {
    List<RunEvent> events = new ArrayList<>();
    try {
      if (crash.isEmpty()) {
        return step(timeS, entries);
      }
    } catch (RuntimeException | Error e) {
      crash = Optional.of(e);
      for (Entry entry : entries) {
        if (entry instanceof Entry.Noted noted) {
          events.add(noted.event());
        }
      }
      events.add(RunEvent.of(timeS, "crash").with("text", e.toString()));
    }
    var failed =
        new ScvOutput(
            ScvState.FAILURE,
            Optional.empty(),
            Optional.empty(),
            false,
            List.of(),
            List.of(),
            List.of(),
            List.of());
    return new Cycle(
        timeS, Optional.empty(), Optional.empty(), failed, Optional.empty(), List.copyOf(events));
  }

  /** What ended an {@link #attempt}, if anything has. */
  public Optional<Throwable> crash() {
    return crash;
  }

  /** The journey that the converter follows; the same object for as long as it holds. */
  public Optional<Route> journey() {
    return journey;
  }

  /** The cab whose desk is open. */
  public ActiveCab activeCab() {
    return protection.activeCab();
  }

  /** The driver's display after the last step; empty while no on-board runs in this process. */
  public Optional<Screen> screen() {
    return local.filter(it -> crash.isEmpty()).flatMap(DrivenOnBoard::screen);
  }

  /** What the last step has for an on-board in another box: odometry first, then the rest. */
  public List<Input> toRemoteOnBoard() {
    return crash.isEmpty() ? remote.outgoing() : List.of();
  }

  private void take(double timeS, Entry entry, List<RunEvent> events) {
    if (entry instanceof Entry.Position it) {
      pipeline.fix(it.timeS(), fromLeadingCab(it.fix()));
    } else if (entry instanceof Entry.Odometer it) {
      pipeline.odometer(it.sample());
    } else if (entry instanceof Entry.ToOnBoard it) {
      toOnBoard(it.input());
    } else if (entry instanceof Entry.TrackAheadFree) {
      pipeline.toConverter(new ScvInput.TrackAheadFree());
    } else if (entry instanceof Entry.ConverterPower it) {
      pipeline.toConverter(new ScvInput.Power(it.on()));
      journey.filter(route -> it.on()).ifPresent(pipeline::journey);
    } else if (entry instanceof Entry.ConverterFault) {
      pipeline.toConverter(new ScvInput.Fault());
    } else if (entry instanceof Entry.Expected it) {
      pipeline.expected(it.aspect());
    } else if (entry instanceof Entry.RouteSet it) {
      reroute(it.route());
    } else if (entry instanceof Entry.Perceived it) {
      perception.reports.add(it.report());
    } else if (entry instanceof Entry.Abstains it) {
      perception.abstention = Optional.of(it.reason());
    } else if (entry instanceof Entry.Noted it) {
      events.add(it.event());
    } else {
      remote.hear(timeS, (Entry.OnBoardAnswer) entry);
    }
  }

  /** The on-board comes up with the first position. */
  private void toOnBoard(Input input) {
    if (located || local.isEmpty()) {
      pipeline.toOnBoard(input);
    } else {
      waiting.add(input);
    }
  }

  /**
   * Only a Localization that started on a route notices that the train leaves it. Any other keeps
   * the map's telegrams, which hold whichever way the switches lie.
   */
  private void reroute(Route route) {
    if (routeGiven) {
      localizer.reroute(route);
      follow(Engineering.forRoute(route));
    } else {
      follow(route);
    }
  }

  /** A receiver's heading is that of cab A, whichever cab leads. */
  private Fix fromLeadingCab(Fix fix) {
    return facing == Cab.A ? fix : fix.turnedRound();
  }

  private void findWay(Estimate estimate) {
    if (!routeGiven) {
      lookToNextSwitch(estimate.navigation());
    } else if (estimate.status() == Status.OFF_ROUTE && joinedRoute) {
      giveUpRoute();
    } else {
      joinedRoute |= estimate.navigation().reliable();
    }
  }

  /** Its telegrams hold no longer, even where the train comes back to its tracks. */
  private void giveUpRoute() {
    routeGiven = false;
    localizer.giveUpRoute();
    journey = Optional.empty();
    pipeline.toConverter(new ScvInput.JourneyLost());
  }

  /** TAURO 12.2.2. */
  private void lookToNextSwitch(Navigation at) {
    if (at.reliable()
        && journey.filter(route -> route.distanceOf(at.position(), 0).isPresent()).isEmpty()) {
      follow(Route.toNextSwitch(setup.map(), at.position().directedTrack()));
    }
  }

  private void follow(Route route) {
    journey = Optional.of(route);
    pipeline.journey(route);
  }

  private void faceActiveCab() {
    ActiveCab active = protection.activeCab();
    Cab cab = active == ActiveCab.CAB_1 ? Cab.A : Cab.B;
    if (active == ActiveCab.NONE || cab == facing) {
      return;
    }
    facing = cab;
    if (setup.route().isEmpty() && !localizer.isOriented()) {
      // Localization has yet to take the way that the train first moves as the active cab's.
      localizer.placeAntenna(antennaM());
      local.ifPresent(DrivenOnBoard::turnOdometer);
      remote.turnOdometer();
      return;
    }
    localizer.changeCab(antennaM());
    if (routeGiven) {
      giveUpRoute();
    }
  }

  private double antennaM() {
    return setup.train().mounting(facing).gnssAntennaM();
  }
}
