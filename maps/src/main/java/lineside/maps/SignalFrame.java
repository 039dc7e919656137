package lineside.maps;

import lineside.signalling.c39.MappedFrame;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.FrameType;

/**
 * One head or indicator of a signal (TAURO 7.4.3.1.8).
 *
 * @param reference its top left corner, seen from the train (7.2.1.1.11)
 * @param offsetM that corner's distance to the right of the track centre (11.1.1.5)
 * @param heightM its height above the rail top (11.1.1.4)
 */
public record SignalFrame(
    FrameType type, GeoPoint reference, double offsetM, double heightM, Bounds bounds) {

  /** How far a frame may be from its mapped place, measured from its track. */
  public record Bounds(double acrossM, double heightM, double alongM) {
    /** What TAURO 11.1.1 asks of a survey. */
    public static final Bounds SURVEYED = new Bounds(0.1, 0.1, 1);
  }

  /** The frame as a detection request carries it. */
  public MappedFrame mapped() {
    return new MappedFrame(
        type.nidFrameType(), reference, bounds.acrossM(), bounds.heightM(), bounds.alongM());
  }
}
