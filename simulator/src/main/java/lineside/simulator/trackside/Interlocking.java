package lineside.simulator.trackside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.maps.DirectedTrack;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;
import lineside.signalling.internal.aspect.AspectCodes;

/**
 * Works the signals of one route as automatic block signals. A signal off the route shows its most
 * restrictive aspect, and any signal can be held at an aspect.
 */
public final class Interlocking {
  /** A block is clear once the train ahead has also left this much beyond its end. */
  private static final double OVERLAP_M = 50;

  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final Comparator<SignalVector> BY_WHAT_IT_ALLOWS =
      Comparator.comparing(
          AspectMeaning::of,
          Comparator.comparing(AspectMeaning::authority)
              .thenComparingInt(it -> it.speedKmh().orElse(NO_LIMIT))
              .thenComparingInt(AspectMeaning::blocks)
              .thenComparingInt(it -> it.announcedKmh().orElse(NO_LIMIT)));

  /** What a signal may allow at most. */
  private record Room(int blocks, int speedKmh, int announcedKmh) {}

  private final Map<String, LightSignal> signals = new HashMap<>();
  private final Map<String, SignalVector> held = new HashMap<>();
  private final Map<String, SignalVector> shown = new HashMap<>();
  private final List<OtherTrain> trains;
  private List<OnRoute<LightSignal>> onRoute = List.of();
  private Route route;
  private boolean changed;

  /** Sets a route among these trains. */
  public Interlocking(Route route, List<OtherTrain> trains) {
    this.route = route;
    this.trains = List.copyOf(trains);
    for (Landmark landmark : route.map().landmarks()) {
      if (landmark instanceof InformationPoint point) {
        point.signal().ifPresent(signal -> signals.put(signal.id(), signal));
      }
    }
    setRoute(route);
    update(0);
  }

  /** The light signals that face a train on the route, in the order met. */
  public static List<OnRoute<LightSignal>> signalsOn(Route route) {
    List<OnRoute<LightSignal>> found = new ArrayList<>();
    for (OnRoute<Landmark> at : route.landmarks()) {
      if (at.item() instanceof InformationPoint point
          && route.distanceOf(point.position(), at.distanceM()).isPresent()) {
        point.signal().ifPresent(signal -> found.add(new OnRoute<>(signal, at.distanceM())));
      }
    }
    return found;
  }

  /** Throws the switches for another route. */
  public void setRoute(Route next) {
    route = next;
    onRoute = signalsOn(next);
    changed = true;
  }

  /**
   * Holds a signal at an aspect, whatever lies beyond it; {@link SignalVector#DARK} puts it out.
   */
  public void hold(String signal, SignalVector aspect) {
    held.put(signal, aspect);
    changed = true;
  }

  /** Gives a held signal back to automatic working. */
  public void release(String signal) {
    held.remove(signal);
    changed = true;
  }

  /** What the signal shows since the last update; dark if the map has no such light signal. */
  public SignalVector aspect(String signal) {
    return shown.getOrDefault(signal, SignalVector.DARK);
  }

  /** Works out every aspect, from the route's far end back. */
  public void update(double timeS) {
    if (!changed && trains.isEmpty()) {
      return;
    }
    changed = false;
    shown.clear();
    double nextM = route.lengthM();
    AspectMeaning next = AspectMeaning.of(SignalVector.STOP);
    for (int i = onRoute.size() - 1; i >= 0; i--) {
      LightSignal signal = onRoute.get(i).item();
      double atM = onRoute.get(i).distanceM();
      double endM = nextM + OVERLAP_M;
      boolean main = signal.role() == SignalRole.MAIN;
      boolean occupied = main && trains.stream().anyMatch(it -> it.occupies(atM, endM, timeS));
      // A main signal that announces nothing shows the same proceed whatever the next one does.
      boolean twoBlocks = next.authority() == Authority.PROCEED || !signal.announces();
      var room =
          new Room(
              occupied ? 0 : twoBlocks ? 2 : 1,
              main ? turnoutKmh(atM, nextM) : NO_LIMIT,
              signal.announces() ? next.speedKmh().orElse(NO_LIMIT) : NO_LIMIT);
      SignalVector aspect =
          held.containsKey(signal.id()) ? held.get(signal.id()) : best(signal, room);
      shown.put(signal.id(), aspect);
      if (main) {
        next = AspectMeaning.of(aspect);
        nextM = atM;
      }
    }
    signals.forEach(
        (id, signal) ->
            shown.computeIfAbsent(id, key -> held.getOrDefault(id, mostRestrictive(signal))));
  }

  /** The speed of a slower track that the block leads onto. */
  private int turnoutKmh(double fromM, double toM) {
    double hereKmh = speedKmh(route.positionAt(fromM).directedTrack());
    double lowestKmh = hereKmh;
    for (int i = 0; i < route.tracks().size(); i++) {
      double startM = route.alignment().startM(i);
      if (startM > fromM && startM < toM) {
        lowestKmh = Math.min(lowestKmh, speedKmh(route.tracks().get(i)));
      }
    }
    return lowestKmh < hereKmh ? (int) lowestKmh : NO_LIMIT;
  }

  private static double speedKmh(DirectedTrack track) {
    return track.track().properties().speedKmh(track.direction());
  }

  /** A signal that cannot show the turnout's speed leaves that to the line's speed profile. */
  private static SignalVector best(LightSignal signal, Room room) {
    return within(signal, room)
        .or(() -> within(signal, new Room(room.blocks, NO_LIMIT, room.announcedKmh)))
        .orElseGet(() -> mostRestrictive(signal));
  }

  private static Optional<SignalVector> within(LightSignal signal, Room room) {
    return signal.aspects().stream()
        .filter(vector -> fits(AspectMeaning.of(vector), room))
        .max(BY_WHAT_IT_ALLOWS.thenComparing(Interlocking::plainness));
  }

  /**
   * Of aspects that allow the same, the usual one has the fewest indicators, the head that goes
   * with them, and the lowest code.
   */
  private static long plainness(SignalVector vector) {
    int unlit =
        (int)
            Arrays.stream(VectorByte.values())
                .filter(it -> vector.get(it) == SignalVector.UNLIT)
                .count();
    boolean announced = vector.get(VectorByte.SPEED_ANNOUNCEMENT) != SignalVector.UNLIT;
    boolean matched =
        AspectCodes.basicOf(vector).filter(it -> it.needsAnnouncement() == announced).isPresent();
    return 512L * unlit + (matched ? 256 : 0) - vector.get(VectorByte.BASIC_ASPECT);
  }

  private static boolean fits(AspectMeaning meaning, Room room) {
    return meaning.authority() == Authority.PROCEED
        && meaning.blocks() <= room.blocks
        && meaning.speedKmh().orElse(NO_LIMIT) <= room.speedKmh
        && (meaning.blocks() < 2 || meaning.announcedKmh().orElse(NO_LIMIT) <= room.announcedKmh);
  }

  private static SignalVector mostRestrictive(LightSignal signal) {
    return signal.aspects().stream().min(BY_WHAT_IT_ALLOWS).orElse(SignalVector.STOP);
  }
}
