package lineside.etcs.language;

/** A system version X.Y (7.5.1.79). Versions with the same X are compatible. */
public record SystemVersion(int x, int y) {
  /** Baseline 2. */
  public static final SystemVersion V1_0 = new SystemVersion(1, 0);

  /** Baseline 2 with the packets that only baseline 3 trains use. */
  public static final SystemVersion V1_1 = new SystemVersion(1, 1);

  /** Baseline 3, first release. */
  public static final SystemVersion V2_0 = new SystemVersion(2, 0);

  /** The version that Subset-026 3.6.0 defines. */
  public static final SystemVersion V2_1 = new SystemVersion(2, 1);

  /** Checks that both numbers fit M_VERSION. */
  public SystemVersion {
    if (x < 0 || x > 7 || y < 0 || y > 15) {
      throw new IllegalArgumentException("M_VERSION cannot hold " + x + "." + y);
    }
  }

  /** The version that a value of M_VERSION stands for. */
  public static SystemVersion of(int raw) {
    return new SystemVersion(raw >> 4, raw & 15);
  }

  /** The value of M_VERSION. */
  public int raw() {
    return (x << 4) | y;
  }

  /** Whether its layouts are known: X is 1 or 2 (6.4.1.1). */
  public boolean isSupported() {
    return x == 1 || x == 2;
  }

  /** Whether it is a later 2.Y, whose unknown packets and messages are ignored (3.17.3.11). */
  public boolean isLaterCompatible() {
    return x == V2_1.x && y > V2_1.y;
  }

  @Override
  public String toString() {
    return x + "." + y;
  }
}
