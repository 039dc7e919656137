package lineside.app.link;

import java.net.InetSocketAddress;

/** One run of the other end, and what is known of its clock. */
final class Peer {
  /** Two monotonic clocks differ in rate by no more: NTP slews each by up to 500 ppm. */
  private static final double DRIFT = 1e-3;

  final long session;
  final SequenceWindow window = new SequenceWindow();
  InetSocketAddress address;
  double heardS;

  private double newestClockS;

  /** Its clock showed {@code theirsS} before ours showed {@code oursS}: the tightest such pair. */
  private double theirsS;

  private double oursS;

  Peer(Datagram first, Carrier.Arrival arrival) {
    session = first.session();
    address = arrival.from();
    heardS = arrival.timeS();
    newestClockS = first.clockS();
    theirsS = first.clockS();
    oursS = arrival.timeS();
  }

  /** The least that its clock can show when ours shows this. */
  double clockAtLeast(double timeS) {
    return theirsS + (timeS - oursS) * (1 - DRIFT);
  }

  /** When it sent a datagram, taking its quickest datagram so far to have needed no time. */
  double presumedSentS(Datagram datagram, Carrier.Arrival arrival) {
    return arrival.timeS() - Math.max(0, clockAtLeast(arrival.timeS()) - datagram.clockS());
  }

  boolean isNews(Datagram datagram) {
    return datagram.clockS() > newestClockS;
  }

  /** Notes its newest datagram, which was under way for no longer than the delay. */
  void hear(Datagram datagram, Carrier.Arrival arrival, double delayS) {
    address = arrival.from();
    newestClockS = Math.max(newestClockS, datagram.clockS());
    double behindS = clockAtLeast(arrival.timeS()) - datagram.clockS();
    // A clock that is further behind than any delay explains has stood still, as in a paused box.
    boolean stood = datagram.echoSession() != 0 && behindS > delayS;
    if (behindS <= 0 || stood) {
      theirsS = datagram.clockS();
      oursS = arrival.timeS();
    }
  }
}
