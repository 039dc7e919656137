package lineside.app.link;

import java.util.Locale;

/** What is counted on each link. */
public enum Count {
  /** Handed to the network. */
  SENT,
  /** Not sent, because the network would not take it at once or it was too long. */
  UNSENT,
  /** Passed every check of the datagram layer. */
  ACCEPTED,
  /** Gaps in the sequence. One that is filled afterwards also counts as reordered or late. */
  LOST,
  /** Older than {@link Endpoint#MAX_AGE_S}, or stamped with a time that has not yet come. */
  LATE,
  /** Had been accepted before. */
  REPEATED,
  /** Accepted after one that was sent later. */
  REORDERED,
  /** Cut short, or with a wrong checksum. */
  CORRUPT,
  /** Longer than the link allows. */
  OVERSIZED,
  /** Of another version, link or direction. */
  FOREIGN,
  /** Not signed with this end's key; or signed, where this end has none. */
  UNAUTHENTICATED,
  /** Not made for this run of the receiver: a first contact, or a replay from before a restart. */
  UNPROVEN,
  /** Dropped for lack of room, in the inbox or among the peers. */
  OVERFLOW,
  /** Sound as a datagram, but its content was refused. */
  INVALID,
  /** Balises that the reader counted and that never came. */
  BALISES_MISSED,
  /** Restarts and impossible steps of the odometer. */
  ODOMETER_JUMPS;

  /** The name in metrics. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
