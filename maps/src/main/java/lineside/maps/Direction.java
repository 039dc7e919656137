package lineside.maps;

/** A direction of travel, relative to the order in which a track's vertices are drawn. */
public enum Direction {
  FORWARD,
  BACKWARD;

  /** The other direction. */
  public Direction opposite() {
    return this == FORWARD ? BACKWARD : FORWARD;
  }

  /** 1 forward and -1 backward: how the offset changes with each metre travelled. */
  public int sign() {
    return this == FORWARD ? 1 : -1;
  }
}
