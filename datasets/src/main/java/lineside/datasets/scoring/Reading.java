package lineside.datasets.scoring;

/**
 * What was made of one labelled object.
 *
 * @param read its name; for an unread object the reason
 * @param score a threshold above this withholds the reading; 1 where none can, as for STOP
 */
public record Reading(Outcome outcome, String read, double score) {
  /** Nothing was read, for this reason. */
  public static Reading unread(String reason) {
    return new Reading(Outcome.UNREAD, reason, 0);
  }
}
