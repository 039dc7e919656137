package lineside.maps;

import lineside.signalling.geo.GeoPoint;

/**
 * A place on a track, facing one way.
 *
 * @param offsetM from the track's first vertex, whichever way it faces
 */
public record TrackPosition(Track track, double offsetM, Direction direction) {
  /** The track in the direction faced. */
  public DirectedTrack directedTrack() {
    return new DirectedTrack(track, direction);
  }

  /** The distance from the end at which a train facing this way entered. */
  public double travelledM() {
    return direction == Direction.FORWARD ? offsetM : track.lengthM() - offsetM;
  }

  /** The distance to the end that lies ahead. */
  public double remainingM() {
    return track.lengthM() - travelledM();
  }

  /** The same place, facing the other way. */
  public TrackPosition reversed() {
    return new TrackPosition(track, offsetM, direction.opposite());
  }

  /** The point on the track's line. {@link Route#pointAt} rounds off its corners. */
  public GeoPoint point() {
    return track.line().pointAt(offsetM);
  }
}
