package lineside.etcs.obu.internal.balise;

/** Why a group's message is inconsistent (3.16.2.4.1, 3.16.2.5.1). */
public record Fault(Kind kind, String detail) {

  /** The cases a) and b), c), and d) of those clauses. */
  public enum Kind {
    BALISE_NOT_READ,
    INVALID_VALUE,
    COUNTER_MISMATCH
  }
}
