package lineside.etcs.obu.internal.position;

import lineside.etcs.obu.train.Cab;
import org.jspecify.annotations.Nullable;

/**
 * The original reference group of some stored data. All that data moves with it, so relocation
 * touches one object per group instead of every location.
 *
 * <p>Normally the data is supervised with the LRBG's confidence interval. Data of an unlinked group
 * has an interval of its own (3.6.4.7); the difference between the two stays constant as the train
 * runs, and is kept here as a shift.
 */
public final class ReferenceGroup {
  private final Cab cab;
  private double axisM;
  private @Nullable Fix ownFix;
  private boolean measuredOnly;
  private double estimatedShiftM;
  private double maxShiftM;
  private double minShiftM;

  ReferenceGroup(Cab cab, double axisM) {
    this.cab = cab;
    this.axisM = axisM;
  }

  Cab cab() {
    return cab;
  }

  double nominalM() {
    return Reading.sign(cab) * axisM;
  }

  double estimatedShiftM() {
    return estimatedShiftM;
  }

  double maxShiftM() {
    return maxShiftM;
  }

  double minShiftM() {
    return minShiftM;
  }

  @Nullable Fix ownFix() {
    return ownFix;
  }

  /** Whether only odometry, and no linking, gives the distance from here to the LRBG. */
  boolean measuredOnly() {
    return measuredOnly;
  }

  /** Supervises this group's data from {@code own} while the train is placed from {@code lrbg}. */
  void detach(Fix own, Fix lrbg, boolean unlinked) {
    ownFix = own;
    measuredOnly |= unlinked;
    estimatedShiftM = Reading.sign(cab) * (lrbg.offsetM() - own.offsetM());
    maxShiftM = lrbg.maxOffsetM(cab) - own.maxOffsetM(cab);
    minShiftM = lrbg.minOffsetM(cab) - own.minOffsetM(cab);
  }

  /** Puts the data under the LRBG's interval, moved on by {@code byM}. */
  void attach(double byM) {
    axisM += Reading.sign(cab) * byM;
    ownFix = null;
    measuredOnly = false;
    estimatedShiftM = 0;
    maxShiftM = 0;
    minShiftM = 0;
  }
}
