package lineside.etcs.obu.internal.position;

/**
 * The front end with its confidence interval (3.6.4.4).
 *
 * @param antennaM how far the balise antenna is behind the front end
 */
public record Front(double estimatedM, double minSafeM, double maxSafeM, double antennaM) {

  /** The rearmost place where the balise antenna may be. */
  public double minSafeAntennaM() {
    return minSafeM - antennaM;
  }

  /** The foremost place where the balise antenna may be. */
  public double maxSafeAntennaM() {
    return maxSafeM - antennaM;
  }
}
