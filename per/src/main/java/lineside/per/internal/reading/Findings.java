package lineside.per.internal.reading;

import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Region;

/**
 * What one picture was searched for and found to hold, for overlays and reports.
 *
 * @param region what was searched; empty if nothing was
 * @param frames the target's frames, where they were found or else expected
 * @param neighbours where other signals' frames were expected
 * @param lights the lit lamps in the region
 * @param ownLights those that were taken as the target's
 */
public record Findings(
    Region region,
    List<Box> frames,
    List<Box> neighbours,
    List<SeenLamp> lights,
    List<SeenLamp> ownLights) {

  /** Those of a picture in which the target does not appear. */
  public static final Findings NONE =
      new Findings(new Region(0, 0, 0, 0), List.of(), List.of(), List.of(), List.of());
}
