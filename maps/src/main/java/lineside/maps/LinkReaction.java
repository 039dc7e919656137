package lineside.maps;

/** What the on-board does when it misses an announced point; the ordinal is Q_LINKREACTION. */
public enum LinkReaction {
  TRIP,
  SERVICE_BRAKE,
  NONE
}
