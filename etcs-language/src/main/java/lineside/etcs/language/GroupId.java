package lineside.etcs.language;

/** The identity of a balise group or VIP. The same NID_BG in two countries is two groups. */
public record GroupId(int nidC, int nidBg) {
  /** NID_BG of a linked group whose identity is unknown: repositioning follows (7.5.1.85). */
  public static final int UNKNOWN_BG = 16383;

  /** Checks that both numbers fit their variables. */
  public GroupId {
    if (nidC < 0 || nidC > 1023 || nidBg < 0 || nidBg > UNKNOWN_BG) {
      throw new IllegalArgumentException(
          "NID_C is 0 to 1023 and NID_BG 0 to 16383, not " + nidC + " and " + nidBg);
    }
  }

  /** The group that a value of NID_LRBG, NID_PRVLRBG or NID_LTRBG stands for. */
  public static GroupId of(int raw) {
    return new GroupId(raw >> 14, raw & UNKNOWN_BG);
  }

  /** The 24 bits of NID_LRBG. */
  public int raw() {
    return (nidC << 14) | nidBg;
  }

  @Override
  public String toString() {
    return nidC + "/" + nidBg;
  }
}
