package lineside.signalling.c39;

import lineside.signalling.geo.GeoPoint;

/**
 * A signal frame where the map has it.
 *
 * @param reference its top-left corner, seen from the front (TAURO 7.2.1.1.11)
 * @param acrossBoundM how far it may stand to the side of that, measured from the track
 * @param heightBoundM how far it may stand above or below that, measured from the track
 * @param alongBoundM how far it may stand along the track from that
 */
public record MappedFrame(
    int nidFrameType,
    GeoPoint reference,
    double acrossBoundM,
    double heightBoundM,
    double alongBoundM) {

  /** A frame surveyed as TAURO 11.1.1 demands. */
  public static MappedFrame surveyed(int nidFrameType, GeoPoint reference) {
    return new MappedFrame(nidFrameType, reference, 0.1, 0.1, 1);
  }
}
