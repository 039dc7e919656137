package lineside.etcs.obu.internal.radio;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.internal.versions.ToOlderRbc;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;

/** What all sessions share: the network, the clock, and the way out to the transport (3.5.6). */
public final class Terminals {
  /** NID_MN without any digit: the terminals' default network (3.5.6.3). */
  public static final int DEFAULT_NETWORK = 0xFFFFFF;

  /** A.3.1. */
  private static final double REGISTRATION_S = 40;

  private final int nidEngine;
  private final TrainClock clock = new TrainClock();
  private final List<Transport.Request> requests = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();

  /** The sessions whose terminals were in use when the network was last ordered. */
  private final List<Session> onFormerNetwork = new ArrayList<>();

  private int wantedNetwork = DEFAULT_NETWORK;
  private int orderedNetwork = -1;
  private double orderedS;
  private boolean registered;
  private long runningNumber = TrainPackets.NO_NUMBER;
  private double timeS;

  Terminals(int nidEngine) {
    this.nidEngine = nidEngine;
  }

  /** Asks for a network. Each terminal changes to it as soon as it is free (3.5.6.5, 3.5.6.6). */
  public void select(int network) {
    wantedNetwork = network;
    if (hasFailed()) {
      orderedNetwork = -1;
    }
  }

  /** The network that was asked for last, as raw NID_MN. */
  public int network() {
    return wantedNetwork;
  }

  /** Whether any terminal is registered, be it to the former network (3.5.6.7). */
  public boolean isRegistered() {
    return registered || !onFormerNetwork.isEmpty();
  }

  /** Whether a free terminal is registered to the network that was ordered. */
  boolean canCall() {
    return registered;
  }

  /** An RBC of version 1 takes the running number with the train data (6.6.3.4). */
  public void runningNumber(long raw) {
    runningNumber = raw;
  }

  /** Keeps a notice for the cycle's events. */
  public void tell(Notice notice) {
    notices.add(notice);
  }

  /** The notices since the last call. */
  public List<Notice> takeNotices() {
    return drain(notices);
  }

  /** The requests since the last call. */
  public List<Transport.Request> takeRequests() {
    return drain(requests);
  }

  void begin(double cycleS) {
    timeS = cycleS;
  }

  double timeS() {
    return timeS;
  }

  /** Registers the free terminals, of which there is at least one. */
  void register(List<Session> inUse) {
    boolean freed = onFormerNetwork.retainAll(inUse);
    if (wantedNetwork != orderedNetwork) {
      onFormerNetwork.clear();
      onFormerNetwork.addAll(inUse);
      orderedNetwork = wantedNetwork;
      orderedS = timeS;
      registered = false;
      request(new Transport.Register(orderedNetwork));
    } else if (freed) {
      request(new Transport.Register(orderedNetwork));
    }
  }

  void registered(int network) {
    registered |= network == orderedNetwork;
  }

  boolean hasFailed() {
    return !registered && timeS - orderedS > REGISTRATION_S;
  }

  void request(Transport.Request request) {
    requests.add(request);
  }

  /** Gives the stamp. Without a connection the message counts as sent all the same (3.5.4.5). */
  long send(Peer peer, SystemVersion version, Outgoing message, boolean connected) {
    long stamp = clock.stamp(timeS);
    if (connected) {
      ToOlderRbc.message(
              message.stamped(stamp, nidEngine),
              version,
              new ToOlderRbc.Train(runningNumber, List.of()))
          .ifPresent(translated -> request(new Transport.Send(peer, translated.bits())));
    }
    return stamp;
  }

  private static <T> List<T> drain(List<T> list) {
    List<T> taken = List.copyOf(list);
    list.clear();
    return taken;
  }
}
