package lineside.maps;

/** What the on-board does when it misses an announced point. */
public enum LinkReaction {
  TRIP(0),
  SERVICE_BRAKE(1),
  NONE(2);

  private final int code;

  LinkReaction(int code) {
    this.code = code;
  }

  /** Q_LINKREACTION. */
  public int code() {
    return code;
  }
}
