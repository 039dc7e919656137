package lineside.app.mcap;

/**
 * How a recording fares.
 *
 * @param problem for the user; empty while it records
 * @param lostCycles those that will never be in it
 */
public record RecordingStatus(
    State state, String problem, long bytesWritten, long lostCycles, long droppedPictures) {
  /** In each state but the first, it keeps trying. */
  public enum State {
    RECORDING,
    DISK_FULL,
    /** The disk refuses for another reason, or is too slow for the cycles. */
    FAILED
  }
}
