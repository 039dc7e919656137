package lineside.app.link;

/**
 * The payload of a datagram that is authentic, fresh and taken for the first time.
 *
 * @param session of the sender; it changes when the sender restarts
 * @param overtaken whether a later datagram of that session has already been received
 * @param senderClockS the sender's clock when it was sent
 * @param sentS the earliest that it can have been sent, on this end's clock
 * @param arrivedS the latest
 */
@SuppressWarnings("ArrayRecordComponent")
public record Received(
    long session,
    boolean overtaken,
    double senderClockS,
    double sentS,
    double arrivedS,
    byte[] payload) {

  /** A time of the sender on this end's clock. A delay can only make it earlier than it was. */
  public double localS(double senderTimeS) {
    return sentS - Math.max(0, senderClockS - senderTimeS);
  }

  /** By how much {@link #localS} may be too early. */
  public double doubtS() {
    return Math.max(0, arrivedS - sentS);
  }
}
