package lineside.etcs.obu.radio;

import lineside.etcs.obu.position.Front;
import lineside.etcs.obu.position.Location;

/** The stretch over which the driver is asked whether the track ahead is free (3.15.5.2). */
public record TrackAheadFree(Location from, Location to) {
  /** Whether the question is shown. */
  public boolean isShown(Front front) {
    return front.estimatedM() >= from.estimatedM() && front.estimatedM() <= to.estimatedM();
  }
}
