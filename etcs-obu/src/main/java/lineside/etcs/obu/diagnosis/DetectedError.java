package lineside.etcs.obu.diagnosis;

/**
 * An error of 3.16 that was found in a cycle.
 *
 * @param identity NID_BG, or NID_RBC for a radio error; 16383 if it is unknown
 */
public record DetectedError(ReportedError kind, int nidC, int identity) {
  /** Whether it concerns an RBC, and not a balise group. */
  public boolean isOfRadio() {
    return kind == ReportedError.RADIO_MESSAGE
        || kind == ReportedError.RADIO_SEQUENCE
        || kind == ReportedError.RADIO_CONNECTION;
  }
}
