package lineside.etcs.obu.internal.position;

import lineside.etcs.obu.train.Cab;

/** A place on the track: a nominal distance (3.6.4.2.1) beyond its original reference group. */
public record Location(ReferenceGroup reference, double distanceM) {
  /** Distances come in steps of 10 cm, so places nearer than this are the same place. */
  private static final double SAME_M = 0.01;

  /** The place that lies this much further on. */
  public Location plus(double furtherM) {
    return new Location(reference, distanceM + furtherM);
  }

  /** This place, to compare with the estimated position or with other places. */
  public double estimatedM() {
    return nominalM() + reference.estimatedShiftM();
  }

  /** This place, to compare with a max safe position. */
  public double againstMaxM() {
    return nominalM() + reference.maxShiftM();
  }

  /** This place, to compare with a min safe position. */
  public double againstMinM() {
    return nominalM() + reference.minShiftM();
  }

  /** Whether this place is further on than the other. */
  public boolean isBeyond(Location other) {
    return estimatedM() > other.estimatedM() + SAME_M;
  }

  /** Whether a min safe position lies beyond this place. */
  public boolean isPassedBy(double minSafeM) {
    return minSafeM > againstMinM() + SAME_M;
  }

  /** The nearer of the two places. */
  public Location orNearer(Location other) {
    return isBeyond(other) ? other : this;
  }

  /** The train orientation under which this place was given. */
  public Cab orientation() {
    return reference.cab();
  }

  double nominalM() {
    return reference.nominalM() + distanceM;
  }
}
