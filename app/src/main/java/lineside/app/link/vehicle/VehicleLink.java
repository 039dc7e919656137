package lineside.app.link.vehicle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Received;
import lineside.etcs.obu.Status;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.file.RouteFile;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;

/** Turns the vehicle's messages into the chain's entries, and tells it the brake command. */
public final class VehicleLink implements AutoCloseable {
  /** The kinds of message that come in. */
  public enum Kind {
    ODOMETRY,
    BALISE,
    BALISE_READER,
    CAB,
    EXPECTED,
    ROUTE,
    SUBSCRIBE
  }

  /** With the link's own delay, this stays within the 2 s that Localization reaches back. */
  private static final double MAX_MEASUREMENT_AGE_S = 1;

  private static final double SUBSCRIPTION_S = 5;
  private static final int MAX_PROBLEM_CHARACTERS = 300;
  private static final Path SOURCE = Path.of("message");

  private final Endpoint endpoint;
  private final DigitalMap map;
  private final Map<String, Vip> signals = new HashMap<>();
  private final OdometerWatch odometer;
  private final BaliseWatch balises;
  private final CabWatch cab = new CabWatch();
  private final Map<Long, Double> subscribedS = new HashMap<>();
  private volatile Map<Kind, Double> heardS = Map.of();
  private List<DirectedTrack> route = List.of();
  private double routeS = Double.NEGATIVE_INFINITY;

  /** Reads from an endpoint, which it will close. The map gives signals and tracks their ids. */
  public VehicleLink(Endpoint endpoint, DigitalMap map) {
    this.endpoint = endpoint;
    this.map = map;
    map.vips().stream()
        .filter(it -> it.signal().isPresent())
        .forEach(it -> signals.put(it.id(), it));
    odometer = new OdometerWatch(endpoint);
    balises = new BaliseWatch(endpoint);
  }

  /** What has come, or has lapsed, since the last call. Call it in each cycle, from one thread. */
  public List<Entry> poll(double timeS) {
    List<Entry> entries = new ArrayList<>();
    for (Received received : endpoint.receive()) {
      try {
        take(Node.json(SOURCE, new String(received.payload(), UTF_8)), received, timeS, entries);
      } catch (BadInputException e) {
        String why = String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " ");
        endpoint.count(
            Count.INVALID, 1, why.substring(0, Math.min(why.length(), MAX_PROBLEM_CHARACTERS)));
      }
    }
    cab.lapse(timeS).forEach(input -> entries.add(new Entry.ToOnBoard(input)));
    balises.due(timeS).forEach(input -> entries.add(new Entry.ToOnBoard(input)));
    subscribedS.values().removeIf(sinceS -> timeS - sinceS > SUBSCRIPTION_S);
    return entries;
  }

  /** Tells the subscribers what the on-board commands; empty while none runs or is heard. */
  public void publish(Optional<Status> status) {
    if (!subscribedS.isEmpty()) {
      endpoint.send(StatusMessage.of(status), subscribedS::containsKey);
    }
  }

  /** When a sound message of each kind last came. Any thread may ask. */
  public Map<Kind, Double> heardS() {
    return heardS;
  }

  /** How the link is doing. Any thread may ask. */
  public LinkStatus status() {
    return endpoint.status();
  }

  /** Subscribers learn at once, and not only from the silence, that supervision has ended. */
  @Override
  public void close() {
    publish(Optional.empty());
    endpoint.close();
  }

  private void take(Node message, Received received, double timeS, List<Entry> entries) {
    Kind kind = message.get("type").choice(Kind.class);
    Node age = message.get("age_s");
    double measuredS =
        Math.min(
            timeS,
            received.sentS() - (age.isPresent() ? age.numberIn(0, MAX_MEASUREMENT_AGE_S) : 0));
    switch (kind) {
      case ODOMETRY ->
          odometer
              .take(message, received.session(), measuredS)
              .map(Entry.Odometer::new)
              .ifPresent(entries::add);
      case BALISE -> balises.passed(message, received.session(), measuredS, timeS);
      case BALISE_READER -> balises.alive(message, received.session(), measuredS, timeS);
      case CAB ->
          cab.take(message, measuredS).forEach(input -> entries.add(new Entry.ToOnBoard(input)));
      case EXPECTED -> entries.add(new Entry.Expected(expected(message, measuredS)));
      case ROUTE ->
          changedRoute(message, measuredS).map(Entry.RouteSet::new).ifPresent(entries::add);
      case SUBSCRIBE -> {
        message.allowOnly("type");
        subscribedS.put(received.session(), timeS);
      }
    }
    Map<Kind, Double> now = new HashMap<>(heardS);
    now.put(kind, received.arrivedS());
    heardS = Map.copyOf(now);
  }

  private ExpectedAspect expected(Node message, double measuredS) {
    message.allowOnly("type", "age_s", "signal", "vector", "safe");
    Node signal = message.get("signal");
    Vip vip = signals.get(signal.text());
    if (vip == null) {
      throw signal.error("the map has no light signal \"" + signal.text() + "\"");
    }
    Node vector = message.get("vector");
    return new ExpectedAspect(
        vip.nidVip(),
        measuredS,
        SignalVector.parse(vector.text())
            .orElseThrow(() -> vector.error("must be 12 hex digits, such as 01FFFFFFFFFF")),
        message.get("safe").bool(false));
  }

  /** A route is repeated in case a datagram is lost, which must not set it again. */
  private Optional<Route> changedRoute(Node message, double measuredS) {
    message.allowOnly("type", "age_s", "tracks");
    Route next = RouteFile.over(message.get("tracks"), map);
    if (measuredS < routeS) {
      return Optional.empty();
    }
    routeS = measuredS;
    boolean changed = !next.tracks().equals(route);
    route = next.tracks();
    return changed ? Optional.of(next) : Optional.empty();
  }
}
