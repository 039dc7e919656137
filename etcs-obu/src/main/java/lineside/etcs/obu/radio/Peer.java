package lineside.etcs.obu.radio;

/** The ETCS identity of an RBC or a radio infill unit. */
public record Peer(Kind kind, int nidC, int id) {
  /** Whichever RBC answers the short number; Euroradio then reports its identity (3.18.4.3.4). */
  public static final Peer ANY_RBC = rbc(0, 16383);

  /** Checks that both numbers fit their variables (A.3.11). */
  public Peer {
    if (nidC >>> 10 != 0 || id >>> 14 != 0) {
      throw new IllegalArgumentException(
          "NID_C is 0 to 1023 and the identity 0 to 16383, not " + nidC + " and " + id);
    }
  }

  /** What is at the other end. */
  public enum Kind {
    RBC,
    INFILL_UNIT
  }

  /** By NID_C and NID_RBC. */
  public static Peer rbc(int nidC, int nidRbc) {
    return new Peer(Kind.RBC, nidC, nidRbc);
  }

  /** By NID_C and NID_RIU. */
  public static Peer infillUnit(int nidC, int nidRiu) {
    return new Peer(Kind.INFILL_UNIT, nidC, nidRiu);
  }

  public boolean isRbc() {
    return kind == Kind.RBC;
  }
}
