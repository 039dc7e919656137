package lineside.localization;

import java.util.Locale;

/** How far an estimate can be relied on. Where several apply, the last of them is given. */
public enum Status {
  /** Sound fixes bear out the track and the bounds. */
  OK,
  /** Sound fixes are missing. The track is known, and the bounds grow. */
  DEAD_RECKONING,
  /** The train is not on the given route, or faces against it. */
  OFF_ROUTE,
  /** Which way the train faces, or how fast it goes, is not known yet. */
  STARTING,
  /** The train may well be on another track. */
  AMBIGUOUS,
  /** The bounds are too wide to be of use, or the train has left the map. */
  LOST;

  /** The name in outputs, such as {@code dead_reckoning}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
