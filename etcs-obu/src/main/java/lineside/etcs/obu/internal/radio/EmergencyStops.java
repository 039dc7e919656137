package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;

import java.util.HashMap;
import java.util.Map;

/** The emergency stops that were accepted and are not yet revoked, by NID_EM (3.10). */
public final class EmergencyStops {
  private final Map<Integer, Kind> pending = new HashMap<>();

  /** 3.10.2.1. */
  public enum Kind {
    CONDITIONAL,
    UNCONDITIONAL
  }

  /** What the RBC is told, in the order of Q_EMERGENCYSTOP. */
  public enum Outcome {
    AUTHORITY_SHORTENED,
    AUTHORITY_KEPT,
    TRIPPED,
    ALREADY_PASSED;

    /** The acknowledgement of 3.10.1.4. */
    @SuppressWarnings("EnumOrdinal")
    public Outgoing of(int nidEm) {
      return Outgoing.of(TrainMessage.EMERGENCY_STOP_ACKNOWLEDGED)
          .with(NID_EM, nidEm)
          .with(Q_EMERGENCYSTOP, ordinal());
    }
  }

  /** Takes a stop in place of one with the same identifier (3.10.1.3.1). */
  public void accept(int nidEm, Kind kind) {
    pending.put(nidEm, kind);
  }

  /** 3.10.3.3. */
  public void revoke(int nidEm) {
    pending.remove(nidEm);
  }

  /** 4.10. */
  public void delete(Kind kind) {
    pending.values().removeIf(kind::equals);
  }

  public boolean isAnyPending() {
    return !pending.isEmpty();
  }

  public boolean isUnconditionalPending() {
    return pending.containsValue(Kind.UNCONDITIONAL);
  }
}
