package lineside.maps.site;

import lineside.maps.Direction;
import lineside.signalling.geo.GeoPoint;

/** The place on a site's track that is nearest to a point, for trains in one direction. */
public record Place(String trackId, GeoPoint point, Direction direction) {}
