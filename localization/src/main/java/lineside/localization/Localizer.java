package lineside.localization;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.maps.CrossedVip;
import lineside.maps.DigitalMap;
import lineside.maps.Navigation;
import lineside.maps.Route;
import lineside.maps.TrackPosition;
import org.jspecify.annotations.Nullable;

/**
 * Localization (TAURO 11.4). It is causal: give it fixes and odometer samples in time order, and
 * ask for an {@link Estimate} at any time at or after the last of them. An input may be up to two
 * seconds older than the one before it.
 */
public final class Localizer {
  /** A track counts as known from this probability on. */
  static final double SURE = 0.97;

  /** With a wider bound, the train could be on either side of a signal that it has yet to see. */
  private static final double MAX_BOUND_M = 100;

  /** A position that is further out than this is given up, not caught up with. */
  private static final double MAX_CATCH_UP_M = 500;

  private static final double KNOWN_SPEED_MPS = 5;

  /** How much a mapped line's length may differ from the real one's. */
  private static final double MAP_SCALE_ERROR = 0.001;

  /** So many fixes in motion must show the cab facing the other way before it is believed. */
  private static final int CAB_CHANGE_FIXES = 3;

  private final Ways ways;
  private final Tracker tracker;
  private final VipCrossings crossings;
  private final Progress position = new Progress(true);
  private final Progress odometer = new Progress(false);
  private final @Nullable Journey journey;
  private @Nullable Route route;
  private double antennaM;
  private int facing = 1;
  private int contraryFixes;
  private boolean started;
  private boolean doubtedInHindsight;
  private int origin;
  private double timeS = Double.NEGATIVE_INFINITY;
  private Instant clockOrigin = Instant.EPOCH;
  private double routeDistanceM;
  private Odometry odometry = new Odometry(0, 0, 0, 0);

  private Localizer(Ways ways, @Nullable Route route, @Nullable Journey journey, double antennaM) {
    this.ways = ways;
    this.tracker = new Tracker(ways, false);
    this.crossings = new VipCrossings(ways.map);
    this.route = route;
    this.journey = journey;
    this.antennaM = antennaM;
  }

  /**
   * For a train that may be anywhere on the map.
   *
   * @param antennaM how far the antenna is behind the front end of the active cab
   */
  public static Localizer on(DigitalMap map, double antennaM) {
    return new Localizer(Ways.anywhereOn(map), null, null, antennaM);
  }

  /** For a train that is to run this route. It is believed until the fixes show otherwise. */
  public static Localizer along(Route route, double antennaM) {
    return new Localizer(
        new Ways(route.map(), Ways.Plan.GIVEN, route.tracks()), route, null, antennaM);
  }

  /** For the log in which this journey was found. The train stays on it, with its doubts. */
  public static Localizer along(Journey journey, double antennaM) {
    var tracks = journey.legs().stream().flatMap(leg -> leg.route().tracks().stream()).toList();
    Route first = journey.legs().get(0).route();
    return new Localizer(new Ways(first.map(), Ways.Plan.FOUND, tracks), first, journey, antennaM);
  }

  /** Takes a fix, made at this time on the run's clock. */
  public void add(double fixS, Fix fix) {
    boolean first = tracker.members().isEmpty();
    tracker.add(fixS, fix).ifPresent(this::watchHeading);
    if (journey != null) {
      clockOrigin = fix.time().minusMillis(Math.round(1000 * fixS));
      doubtedInHindsight = journey.isInDoubt(fix.time());
      route = journey.routeAt(fix.time());
      if (first && fix.speedMps().isEmpty()) {
        journey.speedMpsAt(fix.time()).ifPresent(speedMps -> tracker.assumeSpeed(speedMps, 3));
      }
    }
  }

  /** Replaces a route that was given. The train must not yet have reached where the two part. */
  public void reroute(Route next) {
    if (ways.plan != Ways.Plan.GIVEN) {
      throw new IllegalStateException("only a route that was given can be replaced");
    }
    route = next;
    ways.replan(next.tracks());
  }

  /** Ends a route that was given: from now on no way is preferred, and none is off the route. */
  public void giveUpRoute() {
    if (ways.plan != Ways.Plan.GIVEN) {
      throw new IllegalStateException("only a route that was given can be given up");
    }
    route = null;
    ways.replan(List.of());
  }

  /** Whether it has settled which way the active cab faces. */
  public boolean isOriented() {
    return started;
  }

  /** Corrects how far the antenna is behind the front end, with no change of direction. */
  public void placeAntenna(double newAntennaM) {
    antennaM = newAntennaM;
    crossings.restart();
  }

  /** Takes an odometer sample. */
  public void add(OdometerSample sample) {
    tracker.add(sample);
  }

  /** Makes the cab at the other end the active one; the antenna is so far behind its front end. */
  public void changeCab(double newAntennaM) {
    facing = -facing;
    antennaM = newAntennaM;
    contraryFixes = 0;
    crossings.restart();
  }

  /**
   * The estimate for a time, which is never taken as earlier than the one last asked for. Empty
   * until a fix has come that lies near a track.
   */
  public Optional<Estimate> advanceTo(double nowS) {
    if (tracker.members().isEmpty()) {
      return Optional.empty();
    }
    timeS = Math.max(timeS, nowS);
    Belief belief = Belief.at(timeS, tracker, ways);
    follow(belief);
    double frontM = position.distanceM() + facing * antennaM;
    crossings.mark(timeS, frontM);
    Stretch way =
        Stretch.through(
            belief.best().place().step,
            Math.min(frontM, crossings.tailM()) - Attitude.SPAN_M,
            Math.max(frontM, crossings.tailM()) + Attitude.SPAN_M,
            ways);
    TrackPosition onAxis = way.stepAt(frontM).at(frontM);
    TrackPosition front = facing > 0 ? onAxis : onAxis.reversed();
    OptionalDouble onRoute =
        route == null ? OptionalDouble.empty() : route.distanceOf(front, routeDistanceM);
    routeDistanceM = onRoute.orElse(routeDistanceM);

    double lagM = position.lagM(belief);
    double boundM = belief.boundM() + lagM + way.overrunM(frontM);
    boolean confirmed = belief.best().credit().isConfirmed(timeS);
    // In hindsight the way to the next fix is known, but not the way through an outage.
    boolean guessed = way.isGuessedAt(frontM) && !(journey != null && confirmed);
    boolean inDoubt = belief.trackChance() < SURE || guessed;
    Status status;
    if (boundM > MAX_BOUND_M
        || belief.best().credit().isOnTrial()
        || way.overrunM(frontM) > belief.boundM()) {
      status = Status.LOST;
    } else if (inDoubt || doubtedInHindsight) {
      status = Status.AMBIGUOUS;
    } else if (!started) {
      status = Status.STARTING;
    } else if (route != null && onRoute.isEmpty()) {
      status = Status.OFF_ROUTE;
    } else {
      status = confirmed && lagM <= 1.5 * belief.boundM() ? Status.OK : Status.DEAD_RECKONING;
    }
    boolean reliable = status == Status.OK || status == Status.DEAD_RECKONING;
    var navigation =
        new Navigation(timeS, front, facing * position.speedMps() + 0.0, boundM, reliable);
    List<CrossedVip> crossed =
        inDoubt && journey == null ? List.of() : crossings.collect(way, facing);
    return Optional.of(
        new Estimate(
            status,
            navigation,
            Attitude.of(navigation, way, frontM, facing),
            onRoute,
            crossed,
            odometry));
  }

  private void follow(Belief belief) {
    double movedM = 0;
    double driftM = odometry.driftM();
    if (started) {
      double beforeM = odometer.distanceM();

      position.follow(timeS, belief);
      odometer.follow(timeS, belief);
      movedM = odometer.distanceM() - beforeM;
      // After a jump to a track with no way to it, the error of the distance can never be mended.
      driftM += belief.best().origin() == origin ? 0 : odometry.errorM();
      if (!confineByHindsight(belief) && belief.best().credit().isConfirmed(timeS)) {
        if (odometer.lagM(belief) > MAX_CATCH_UP_M) {
          driftM += odometer.lagM(belief);
          odometer.restart(timeS, belief);
        }
        if (position.lagM(belief) > MAX_CATCH_UP_M) {
          position.restart(timeS, belief);
          crossings.restart();
        }
      }
    } else {
      position.restart(timeS, belief);
      odometer.restart(timeS, belief);
      crossings.restart();
      started =
          belief.axisChance() >= SURE && belief.motion().speedDeviationMps() < KNOWN_SPEED_MPS;
    }
    origin = belief.best().origin();
    odometry =
        new Odometry(
            odometry.distanceM() + movedM,
            odometer.speedMps(),
            driftM + MAP_SCALE_ERROR * Math.abs(movedM),
            belief.boundM() + odometer.lagM(belief));
  }

  /** In a recording, dead reckoning stays within reach of where the train is next seen. */
  private boolean confineByHindsight(Belief belief) {
    if (journey == null || route == null || facing < 0) {
      return false;
    }
    Credit credit = belief.best().credit();
    Optional<Journey.Span> span =
        journey
            .spanAt(clockOrigin.plusMillis(Math.round(1000 * timeS)))
            .filter(it -> !credit.isConfirmed(timeS) || it.gapS() > 2 * Credit.GRACE_S);
    Step step = belief.best().place().step;
    OptionalDouble stepOnRouteM = route.distanceOf(step.track.at(0), routeDistanceM);
    if (span.isEmpty() || stepOnRouteM.isEmpty()) {
      return false;
    }
    double shiftM = step.startM - stepOnRouteM.getAsDouble();
    double fromM = Math.max(routeDistanceM - antennaM, span.get().fromM());
    position.confine(fromM + shiftM, span.get().toM() + shiftM);
    return true;
  }

  /** A heading is that of the active cab, so one that has turned round is a change of cab. */
  private void watchHeading(PreparedFix seen) {
    if (tracker.members().isEmpty() || !started || position.speedMps() == 0) {
      return;
    }
    var track = tracker.members().get(0).hypothesis().place().step.track;
    for (Projection projection : seen.projections()) {
      if (projection.track().equals(track.track())) {
        contraryFixes =
            seen.facing(projection, track.direction()) == -facing ? contraryFixes + 1 : 0;
      }
    }
    if (contraryFixes >= CAB_CHANGE_FIXES) {
      changeCab(antennaM);
    }
  }
}
