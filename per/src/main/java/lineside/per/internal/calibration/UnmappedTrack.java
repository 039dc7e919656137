package lineside.per.internal.calibration;

import java.util.stream.IntStream;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.rails.Survey;
import lineside.per.internal.rails.TrackAhead;
import lineside.per.internal.rails.View;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;

/** Stands in for map and pose where there are none: level track that runs north from the camera. */
public final class UnmappedTrack {
  private static final GeoPoint HERE = new GeoPoint(0, 0, 0);
  private static final Pose.Bounds EXACT = new Pose.Bounds(0, 0, 0, 0, 0, 0);

  private final TrackAhead track;

  /** Track of this gauge. */
  public UnmappedTrack(double gaugeM) {
    LocalFrame frame = new LocalFrame(HERE);
    track =
        TrackAhead.of(
            IntStream.range(0, 20).mapToObj(i -> frame.toGeo(new Vector3(0, 20.0 * i, 0))).toList(),
            gaugeM,
            Survey.NONE);
  }

  /** The view of a picture. Its local points are metres right of the track, ahead and up. */
  public View align(RailAligner aligner, Picture picture) {
    return aligner.align(picture, new Pose(picture.timeS(), HERE, 0, 0, 0, 0, EXACT), track);
  }
}
