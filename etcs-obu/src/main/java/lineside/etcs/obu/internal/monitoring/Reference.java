package lineside.etcs.obu.internal.monitoring;

/**
 * What decides where a train that overruns its EOA is tripped (3.13.9.4.8.2, 3.13.10.2.7).
 *
 * @param locationM of the balise group that distances are counted from
 * @param accuracyM that group's Q_LOCACC
 * @param antennaM the distance of the active balise antenna behind the front end
 * @param levelOne whether the antenna, rather than the front end, must pass the EOA
 */
public record Reference(double locationM, double accuracyM, double antennaM, boolean levelOne) {
  /** How far the min safe front end gets beyond the EOA before the trip. */
  double overrunM() {
    return levelOne ? antennaM : 0;
  }

  /** The trip location related to an EOA: d_tripEoA of 3.13.9.4.8.2. */
  double tripM(double endM, FrontEnd front) {
    double predictedM = 2 * accuracyM + 10 + 0.1 * Math.abs(endM - locationM);
    return endM + overrunM() + Math.max(predictedM, front.intervalM());
  }
}
