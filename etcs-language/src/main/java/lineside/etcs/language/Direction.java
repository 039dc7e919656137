package lineside.etcs.language;

/** Q_DIR: the direction of passage for which a packet is valid (7.5.1.103). */
public enum Direction {
  REVERSE(0),
  NOMINAL(1),
  BOTH(2);

  private final int raw;

  Direction(int raw) {
    this.raw = raw;
  }

  /** The value of Q_DIR. */
  public int raw() {
    return raw;
  }
}
