package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.mode.Mode;
import org.jspecify.annotations.Nullable;

/** A mode that waits for the driver's acknowledgement, before its entry or after (5.9.2, 5.9.3). */
public final class ModeRequest {
  private @Nullable Mode mode;
  private double enteredS = Double.POSITIVE_INFINITY;

  /** The mode that the driver is asked about. */
  public Optional<Mode> mode() {
    return Optional.ofNullable(mode);
  }

  /** Offers a mode, unless the present one is still to be acknowledged. */
  public void propose(Mode proposed) {
    if (!isEntered()) {
      mode = proposed;
    }
  }

  /** A mode was entered without the driver, who must now acknowledge it (5.9.2.3, 5.9.3.7). */
  public void enter(Mode entered, double timeS) {
    mode = entered;
    enteredS = timeS;
  }

  /** Whether the mode asked about is already in force. */
  public boolean isEntered() {
    return Double.isFinite(enteredS);
  }

  /** When the unacknowledged mode was entered; infinite if there is none (5.9.2.4). */
  public double unacknowledgedSinceS() {
    return enteredS;
  }

  /** Ends the request. */
  public void clear() {
    mode = null;
    enteredS = Double.POSITIVE_INFINITY;
  }

  /** What the driver is asked before a mode is entered, or after. */
  public static Acknowledgement acknowledgementOf(Mode mode) {
    return switch (mode) {
      case SR -> Acknowledgement.STAFF_RESPONSIBLE;
      case OS -> Acknowledgement.ON_SIGHT;
      case LS -> Acknowledgement.LIMITED_SUPERVISION;
      case SH -> Acknowledgement.SHUNTING;
      case UN -> Acknowledgement.UNFITTED;
      case SN -> Acknowledgement.NATIONAL_SYSTEM;
      default -> throw new IllegalArgumentException(mode + " is not acknowledged");
    };
  }
}
