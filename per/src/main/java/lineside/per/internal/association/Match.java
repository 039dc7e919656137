package lineside.per.internal.association;

import java.util.Map;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Lamp;

/**
 * What the best assignment gives one frame of the target. Leads are in units of twice the log of
 * the likelihood ratio, so 14 is about 1,000 to 1.
 *
 * @param lamps the frame's lit lamps, each with its light; empty if it gets none
 * @param shift how far the frame lies from its expected place
 * @param leadOverNeighbours over the best assignment that gives one of its lights to a neighbour
 * @param leadOverOthers over the best that has the frame show other lights, or these as other lamps
 * @param contested whether it gets no light, and a light that could be its own is a neighbour's
 * @param mayBeRed whether an assignment that is nearly as good gives it a red light
 */
public record Match(
    Map<Lamp, SeenLamp> lamps,
    Pixel shift,
    double leadOverNeighbours,
    double leadOverOthers,
    boolean contested,
    boolean mayBeRed) {

  /** Copies the map. */
  public Match {
    lamps = Map.copyOf(lamps);
  }
}
