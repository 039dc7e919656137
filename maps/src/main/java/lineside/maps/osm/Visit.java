package lineside.maps.osm;

import lineside.maps.Direction;
import lineside.maps.site.Place;
import lineside.maps.site.SiteTrack;

/** A track's passing through an OSM node, at one of its vertices. */
record Visit(SiteTrack track, int vertex) {
  /** Long enough that a misplaced node does not turn the heading. */
  private static final double HEADING_BASE_M = 5;

  double offsetM() {
    return track.line().offsetM(vertex);
  }

  /** Whether a train in that direction comes to the node along this track. */
  boolean arrives(Direction direction) {
    return vertex != (direction == Direction.FORWARD ? 0 : track.line().vertices().size() - 1);
  }

  boolean isEnd() {
    return !arrives(Direction.FORWARD) || !arrives(Direction.BACKWARD);
  }

  double headingDeg() {
    return track.line().headingDeg(offsetM() - HEADING_BASE_M, offsetM() + HEADING_BASE_M);
  }

  Place place(Direction direction) {
    return track.at(offsetM(), direction);
  }
}
