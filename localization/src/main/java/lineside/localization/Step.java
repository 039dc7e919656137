package lineside.localization;

import lineside.maps.DirectedTrack;
import lineside.maps.TrackPosition;
import org.jspecify.annotations.Nullable;

/** A track of a way through the network, directed along the train's axis and placed on it. */
final class Step {
  /** Tracks further back than this many are forgotten, so that memory stays flat. */
  private static final int REMEMBERED = 100;

  final DirectedTrack track;
  final double startM;
  private @Nullable Step cameFrom;

  Step(DirectedTrack track, double startM, @Nullable Step cameFrom) {
    this.track = track;
    this.startM = startM;
    this.cameFrom = cameFrom;
  }

  /** The end on one side: 1 along the axis, -1 against it. */
  double endM(int side) {
    return side > 0 ? startM + track.lengthM() : startM;
  }

  /** The side on which a distance lies beyond this track; 0 if it lies on it. */
  int sideOf(double distanceM) {
    return distanceM > endM(1) ? 1 : distanceM < startM ? -1 : 0;
  }

  TrackPosition at(double distanceM) {
    return track.at(distanceM - startM);
  }

  /** The step onto a track that adjoins on one side. */
  Step onto(DirectedTrack next, int side) {
    return new Step(next, side > 0 ? endM(1) : startM - next.lengthM(), this);
  }

  /** The step from which the train came, if that lies on this side. */
  @Nullable Step cameFrom(int side) {
    return cameFrom != null && (cameFrom.startM > startM) == (side > 0) ? cameFrom : null;
  }

  void forgetDistantPast() {
    Step step = this;
    for (int i = 0; i < REMEMBERED && step.cameFrom != null; i++) {
      step = step.cameFrom;
    }
    step.cameFrom = null;
  }
}
