package lineside.app.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.LongPredicate;
import lineside.files.BadInputException;

/**
 * One end of a link. It hands on each payload at most once, and only while it is fresh. No method
 * blocks, and any thread may call them.
 *
 * <p>Freshness is judged on this end's clock alone: a datagram echoes this end's random session and
 * the least that this end's clock showed when it was sent. One that is authentic but cannot prove
 * its age is answered with the present session and clock, and leaves no trace here.
 */
public final class Endpoint implements AutoCloseable {
  /** A datagram that may be older than this is refused. */
  public static final double MAX_AGE_S = 0.5;

  /** A link is down after this long a silence. */
  public static final double SILENCE_S = 1;

  private static final double FORGET_S = 10;

  /** An echo may be ahead by the grain of the two clocks. */
  private static final double GRAIN_S = 0.02;

  private static final byte[] NOTHING = {};

  private final Purpose purpose;
  private final Carrier carrier;
  private final Optional<InetSocketAddress> listener;
  private final Optional<Key> key;
  private final DoubleSupplier clock;
  private final long session = new SecureRandom().nextLong() | 1;
  private final Map<Long, Peer> peers = new LinkedHashMap<>();
  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private long sequence;
  private OptionalDouble heardS = OptionalDouble.empty();
  private OptionalDouble delayS = OptionalDouble.empty();
  private Optional<String> problem = Optional.empty();
  private double problemS;

  /**
   * An end on any carrier.
   *
   * @param listener whom to call; empty for the end that listens
   */
  Endpoint(
      Purpose purpose,
      Carrier carrier,
      Optional<InetSocketAddress> listener,
      Optional<Key> key,
      DoubleSupplier clock) {
    this.purpose = purpose;
    this.carrier = carrier;
    this.listener = listener;
    this.key = key;
    this.clock = clock;
    for (Count count : Count.values()) {
      counts.put(count, 0L);
    }
  }

  /**
   * The end that waits at an address.
   *
   * @param clock the run's monotonic clock, in seconds; it is also read by the socket's thread
   */
  public static Endpoint listen(
      Purpose purpose, Address address, Optional<Key> key, DoubleSupplier clock) {
    Carrier carrier = open(purpose, address.resolve(key), address, clock);
    return new Endpoint(purpose, carrier, Optional.empty(), key, clock);
  }

  /** The end that calls the one at an address, which need not be there yet. */
  public static Endpoint call(
      Purpose purpose, Address address, Optional<Key> key, DoubleSupplier clock) {
    InetSocketAddress remote = address.resolve(key);
    if (address.port() == 0 || remote.getAddress().isAnyLocalAddress()) {
      throw new BadInputException(
          address + " cannot be called; give the other box's address and port");
    }
    InetSocketAddress local =
        remote.getAddress().isLoopbackAddress()
            ? new InetSocketAddress(remote.getAddress(), 0)
            : new InetSocketAddress(0);
    return new Endpoint(
        purpose, open(purpose, local, address, clock), Optional.of(remote), key, clock);
  }

  private static Carrier open(
      Purpose purpose, InetSocketAddress local, Address named, DoubleSupplier clock) {
    try {
      return UdpCarrier.open(local, purpose, clock);
    } catch (IOException e) {
      throw new BadInputException(
          "the %s link cannot use %s: %s; choose a free port, on an address of this computer"
              .formatted(purpose.label(), named, e.getMessage()));
    }
  }

  /** The UDP port of this end. */
  public int port() {
    return carrier.port();
  }

  /** The number that this end drew when it started. */
  public long session() {
    return session;
  }

  /** Sends to every peer. Until it has one, the end that calls greets in place of sending. */
  public void send(byte[] payload) {
    send(payload, any -> true);
  }

  /** Sends to the peers with these sessions. */
  public synchronized void send(byte[] payload, LongPredicate sessions) {
    double nowS = clock.getAsDouble();
    sequence++;
    if (peers.isEmpty()) {
      listener.ifPresent(
          to -> transmit(to, new Datagram(outward(), session, sequence, nowS, 0, 0, NOTHING)));
    }
    for (Peer peer : peers.values()) {
      if (sessions.test(peer.session)) {
        transmit(
            listener.orElse(peer.address),
            new Datagram(
                outward(),
                session,
                sequence,
                nowS,
                peer.session,
                peer.clockAtLeast(nowS),
                payload));
      }
    }
  }

  /** The payloads that have come since the last call. Call it in every cycle. */
  public synchronized List<Received> receive() {
    List<Carrier.Arrival> arrivals = carrier.drain();
    double nowS = clock.getAsDouble();
    peers.values().removeIf(peer -> nowS - peer.heardS > FORGET_S);
    List<Received> all = new ArrayList<>();
    for (Carrier.Arrival arrival : arrivals) {
      try {
        take(arrival, nowS).filter(it -> it.payload().length > 0).ifPresent(all::add);
      } catch (RefusedException e) {
        count(e.count, 1, String.valueOf(e.getMessage()));
      }
    }
    return all;
  }

  /** Counts what the reader of the payloads has found wrong. */
  public synchronized void count(Count what, long times, String why) {
    add(what, times);
    if (what != Count.REPEATED) {
      problem = Optional.of(why);
      problemS = clock.getAsDouble();
    }
  }

  /** How the link is doing now. */
  public synchronized LinkStatus status() {
    Map<Count, Long> all = new EnumMap<>(counts);
    all.merge(Count.OVERFLOW, carrier.overflowed(), Long::sum);
    double nowS = clock.getAsDouble();
    OptionalDouble silentS = heardS.stream().map(it -> nowS - it).findFirst();
    boolean up = silentS.orElse(Double.POSITIVE_INFINITY) <= SILENCE_S;
    // What went wrong long ago, or before the peer fell silent, explains nothing now.
    boolean current =
        nowS - problemS <= FORGET_S
            && (up || nowS - problemS <= silentS.orElse(FORGET_S + SILENCE_S) - SILENCE_S);
    return new LinkStatus(
        purpose, key.isPresent(), up, silentS, delayS, all, problem.filter(it -> current));
  }

  @Override
  public void close() {
    carrier.close();
  }

  private Optional<Received> take(Carrier.Arrival arrival, double nowS) throws RefusedException {
    if (arrival.bytes().length > purpose.maxBytes) {
      throw new RefusedException(
          Count.OVERSIZED, "a datagram was longer than " + purpose.maxBytes + " bytes");
    }
    Datagram datagram = Datagram.open(arrival.bytes(), purpose.channel(listener.isEmpty()), key);
    boolean mustEcho = key.isPresent() || purpose != Purpose.VEHICLE;
    boolean greets = datagram.echoSession() == 0 && datagram.payload().length == 0;
    if (greets) {
      answer(datagram, arrival);
      return Optional.empty();
    }
    if (datagram.echoSession() != session && (mustEcho || datagram.echoSession() != 0)) {
      answer(datagram, arrival);
      throw new RefusedException(
          Count.UNPROVEN,
          "a datagram did not echo this end's session; greet first, and after a restart");
    }
    Peer known = peers.get(datagram.session());
    Peer peer = known == null ? new Peer(datagram, arrival) : known;
    double sentS =
        datagram.echoSession() == 0 ? peer.presumedSentS(datagram, arrival) : datagram.echoClockS();
    if (nowS - sentS > MAX_AGE_S || sentS > arrival.timeS() + GRAIN_S) {
      answer(datagram, arrival);
      throw new RefusedException(
          Count.LATE,
          "a datagram was not sent within the last "
              + MAX_AGE_S
              + " s; check the network and the load");
    }
    if (known == null) {
      admit(peer, nowS);
    } else if (datagram.isAnswer() && !peer.isNews(datagram)) {
      return Optional.empty();
    }
    return Optional.of(accept(peer, datagram, arrival, Math.min(sentS, arrival.timeS())));
  }

  private Received accept(Peer peer, Datagram datagram, Carrier.Arrival arrival, double sentS)
      throws RefusedException {
    boolean overtaken = !datagram.isAnswer() && datagram.sequence() < peer.window.newest();
    if (!datagram.isAnswer()) {
      add(Count.LOST, peer.window.take(datagram.sequence()));
      add(Count.ACCEPTED, 1);
    }
    if (overtaken) {
      add(Count.REORDERED, 1);
    } else {
      peer.hear(datagram, arrival, arrival.timeS() - sentS);
    }
    peer.heardS = arrival.timeS();
    heardS = OptionalDouble.of(arrival.timeS());
    delayS = OptionalDouble.of(arrival.timeS() - sentS);
    return new Received(
        peer.session, overtaken, datagram.clockS(), sentS, arrival.timeS(), datagram.payload());
  }

  /** A peer gives way only when all that it has sent is too old to be taken a second time. */
  private void admit(Peer peer, double nowS) throws RefusedException {
    int room = listener.isEmpty() ? purpose.maxCallers : 1;
    if (peers.size() >= room) {
      peers.values().removeIf(it -> nowS - it.heardS > MAX_AGE_S + GRAIN_S);
    }
    if (peers.size() >= room) {
      throw new RefusedException(
          Count.OVERFLOW, "more senders are at work than the " + room + " that this link takes");
    }
    peers.put(peer.session, peer);
  }

  /** An answer is no longer than what caused it, and causes none itself. */
  private void answer(Datagram asked, Carrier.Arrival arrival) {
    if (!asked.isAnswer()) {
      transmit(
          listener.orElse(arrival.from()),
          new Datagram(
              outward(),
              session,
              0,
              clock.getAsDouble(),
              asked.session(),
              asked.clockS(),
              NOTHING));
    }
  }

  private void transmit(InetSocketAddress to, Datagram datagram) {
    byte[] bytes = datagram.toBytes(key);
    add(bytes.length <= purpose.maxBytes && carrier.send(to, bytes) ? Count.SENT : Count.UNSENT, 1);
  }

  private int outward() {
    return purpose.channel(listener.isPresent());
  }

  private void add(Count what, long times) {
    counts.merge(what, times, Long::sum);
  }
}
