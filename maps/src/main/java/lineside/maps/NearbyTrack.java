package lineside.maps;

/**
 * The place on a track that is nearest to some point.
 *
 * @param rightM the point's horizontal distance from it, negative on the left looking forward
 */
public record NearbyTrack(Track track, double offsetM, double rightM) {
  /** The horizontal distance from the point. */
  public double distanceM() {
    return Math.abs(rightM);
  }

  /** The place, facing one way. */
  public TrackPosition facing(Direction direction) {
    return new TrackPosition(track, offsetM, direction);
  }
}
