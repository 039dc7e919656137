package lineside.etcs.obu.internal.radio;

import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;

/** The stretch over which the driver is asked whether the track ahead is free (3.15.5.2). */
public final class TrackAheadFree {
  private final Location from;
  private final Location to;
  private boolean begun;
  private boolean over;

  /** A request that has just come. */
  public TrackAheadFree(Location from, Location to) {
    this.from = from;
    this.to = to;
  }

  /** Follows the train. Setting back or a relocation takes nothing back (A.3.5.1). */
  public void advance(Front front) {
    begun |= front.estimatedM() >= from.estimatedM();
    over |= front.estimatedM() > to.estimatedM();
  }

  /** Whether the question is shown. */
  public boolean isShown() {
    return begun && !over;
  }
}
