package lineside.maps;

import java.util.Locale;

/** A track as a train runs it, from one end to the other. */
public record DirectedTrack(Track track, Direction direction) {
  /** The same track, run the other way. */
  public DirectedTrack reversed() {
    return new DirectedTrack(track, direction.opposite());
  }

  /** The track's length. */
  public double lengthM() {
    return track.lengthM();
  }

  /** The line speed in this direction. */
  public double speedKmh() {
    return track.properties().speedKmh(direction);
  }

  /** The position that far from where the train enters, kept within the track. */
  public TrackPosition at(double travelledM) {
    double insideM = Math.max(0, Math.min(lengthM(), travelledM));
    return new TrackPosition(
        track, direction == Direction.FORWARD ? insideM : lengthM() - insideM, direction);
  }

  @Override
  public String toString() {
    return track + " " + direction.name().toLowerCase(Locale.ROOT);
  }
}
