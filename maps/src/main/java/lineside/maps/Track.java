package lineside.maps;

import java.util.List;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/**
 * A stretch of track with no switch inside it. Its line is the track centre at rail-top height
 * (TAURO 7.7.1.1.4). Two tracks are equal only if they are the same object.
 */
public final class Track {
  private final String id;
  private final String sourceId;
  private final double sourceOffsetM;
  private final Polyline line;
  private final TrackProperties properties;

  /** A track that is all or part of a line in the source, starting that far along it. */
  public Track(
      String id, String sourceId, double sourceOffsetM, Polyline line, TrackProperties properties) {
    this.id = id;
    this.sourceId = sourceId;
    this.sourceOffsetM = sourceOffsetM;
    this.line = line;
    this.properties = properties;
  }

  /** A track that is a whole line of its source. */
  public Track(String id, List<GeoPoint> vertices, TrackProperties properties) {
    this(id, id, 0, new Polyline(vertices), properties);
  }

  /** Unique in the map. */
  public String id() {
    return id;
  }

  /**
   * The id of the line in the source, which is cut into several tracks where switches lie on it.
   */
  public String sourceId() {
    return sourceId;
  }

  /** Where this track starts along the line in the source. */
  public double sourceOffsetM() {
    return sourceOffsetM;
  }

  /** The geometry. */
  public Polyline line() {
    return line;
  }

  /** The length. */
  public double lengthM() {
    return line.lengthM();
  }

  /** Gauge, speeds and the like. */
  public TrackProperties properties() {
    return properties;
  }

  /** This track, run in a direction. */
  public DirectedTrack towards(Direction direction) {
    return new DirectedTrack(this, direction);
  }

  @Override
  public String toString() {
    return id;
  }
}
