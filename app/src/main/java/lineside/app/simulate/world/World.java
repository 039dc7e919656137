package lineside.app.simulate.world;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Happening;
import lineside.app.simulate.scenario.Itinerary;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.train.Train;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.maps.SignalRole;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.scene.Placement;
import lineside.simulator.trackside.Interlocking;
import lineside.simulator.train.BodySway;
import lineside.simulator.train.Dynamics;
import lineside.simulator.train.Motion;

/** The truth of a run, as it stands. Only the simulation itself changes it. */
public final class World {
  private record Active(double untilS, double size) {}

  private final Scenario scenario;
  private final Interlocking interlocking;
  private final BodySway sway;
  private final Map<Fault, Active> faults = new EnumMap<>(Fault.class);
  private Itinerary itinerary;
  private List<OnRoute<LightSignal>> signals;
  private Motion before;
  private Motion motion;

  public World(Scenario scenario) {
    this.scenario = scenario;
    itinerary = scenario.route();
    signals = Interlocking.signalsOn(itinerary.route());
    interlocking = new Interlocking(itinerary.route(), scenario.otherTrains());
    sway = new BodySway(scenario.seed());
    motion = scenario.start();
    before = motion;
  }

  /** Whether no train may pass a signal that shows this. */
  public static boolean isAtDanger(LightSignal signal, SignalVector shown) {
    return signal.role() == SignalRole.MAIN
        && AspectMeaning.of(shown).authority().compareTo(Authority.ON_SIGHT) < 0;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Interlocking interlocking() {
    return interlocking;
  }

  /** The route over the switches as they lie. */
  public Itinerary itinerary() {
    return itinerary;
  }

  /** The light signals on it. */
  public List<OnRoute<LightSignal>> signals() {
    return signals;
  }

  /** The train's front end now. */
  public Motion motion() {
    return motion;
  }

  /** The same a cycle ago. */
  public Motion before() {
    return before;
  }

  public double timeS() {
    return motion.timeS();
  }

  /** Whether the fault holds now. */
  public boolean has(Fault fault) {
    Active active = faults.get(fault);
    return active != null && timeS() < active.untilS;
  }

  /** The size of a fault; 0 unless it holds. */
  public double size(Fault fault) {
    Active active = faults.get(fault);
    return active != null && has(fault) ? active.size : 0;
  }

  public Dynamics dynamics() {
    return scenario.train().data().equals(Train.FREIGHT.data())
        ? Dynamics.FREIGHT
        : Dynamics.PASSENGER;
  }

  public double gradientPermille() {
    return 1000 * itinerary.centreline().placementAt(motion.distanceM()).ahead().z();
  }

  /** The swaying body, so far behind the front end. */
  public Placement body(Motion at, double behindM) {
    return sway.body(itinerary.centreline().placementAt(at.distanceM() - behindM), at);
  }

  public void fail(Happening.Fail fail) {
    faults.put(fail.fault(), new Active(timeS() + fail.forS(), fail.size()));
  }

  /** Throws the switches, unless the train has already passed the one where the routes part. */
  public boolean reroute(Itinerary next) {
    double atM = motion.distanceM();
    if (!next.route()
        .positionAt(atM)
        .directedTrack()
        .equals(itinerary.route().positionAt(atM).directedTrack())) {
      return false;
    }
    itinerary = next;
    signals = Interlocking.signalsOn(next.route());
    interlocking.setRoute(next.route());
    return true;
  }

  public void move(Motion next) {
    before = motion;
    motion = next;
  }
}
