package lineside.maps.site;

import java.util.List;
import lineside.maps.Direction;
import lineside.maps.TrackProperties;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;

/** A line as it was drawn, which may run through switches. */
public record SiteTrack(String id, Polyline line, TrackProperties properties) {
  /** A line shorter than this has no sound heading, and its neighbours are joined directly. */
  public static final double STUB_M = 0.5;

  /** A surveyed standard-gauge line. */
  public static SiteTrack of(String id, List<GeoPoint> vertices, double speedKmh) {
    return new SiteTrack(id, new Polyline(vertices), TrackProperties.line(speedKmh));
  }

  /** The place that far from the line's first vertex, for trains in that direction. */
  public Place at(double offsetM, Direction direction) {
    return new Place(id, line.pointAt(offsetM), direction);
  }
}
