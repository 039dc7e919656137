package lineside.etcs.obu.internal.radio;

import java.util.OptionalDouble;

/** Whether the train is known to be whole, and where its rear end was then (3.6.5.2). */
public final class TrainIntegrity {
  private State state = State.UNKNOWN;
  private double rearM;

  /** In the order of Q_LENGTH. */
  public enum State {
    UNKNOWN,
    CONFIRMED_BY_DEVICE,
    CONFIRMED_BY_DRIVER,
    LOST
  }

  public State state() {
    return state;
  }

  /** Takes a finding, with the odometer reading that the min safe rear end has now. */
  public void set(State found, double minSafeRearM) {
    state = found;
    rearM = minSafeRearM;
  }

  /** From the rear end as last confirmed to the estimated front end now (3.6.5.2.4, 3.6.5.2.5). */
  public OptionalDouble safeLengthM(double travelledM) {
    return state == State.CONFIRMED_BY_DEVICE || state == State.CONFIRMED_BY_DRIVER
        ? OptionalDouble.of(travelledM - rearM)
        : OptionalDouble.empty();
  }
}
