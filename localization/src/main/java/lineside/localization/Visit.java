package lineside.localization;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import lineside.maps.DirectedTrack;
import lineside.maps.TrackPosition;
import lineside.maps.geometry.Plane;

/** The time that the likeliest hypothesis of a log spent on one track, moving one way. */
final class Visit {
  /** A wandering fix says this little of the way, against a sound one. */
  private static final double WANDERING_WORTH = 0.02;

  /** How a visit follows from the one before. */
  enum Link {
    RAN_ON,
    REVERSED,
    JUMPED
  }

  final Link link;

  /** Directed as the train moves. */
  final DirectedTrack track;

  final int sense;
  final Instant from;
  final double enteredM;
  Instant to;
  double leftM;

  /** The seconds of sound fixes that bear it out. */
  double worthS;

  /** The fixes whose heading is that of the movement, less those whose heading is against it. */
  int headingVotes;

  private final double entryOnAxisM;

  private Visit(Link link, Lineage first) {
    this.link = link;
    sense = first.sense;
    track = sense > 0 ? first.step.track : first.step.track.reversed();
    from = first.fix.time();
    to = from;
    entryOnAxisM = first.step.endM(-sense);
    enteredM = sense * (first.distanceM - entryOnAxisM);
    leftM = enteredM;
  }

  /** The visits of a hypothesis' past, without its jitter over joints and switches. */
  static List<Visit> along(List<Lineage> trace) {
    List<Visit> visits = new ArrayList<>();
    boolean jumped = true;
    for (Lineage at : trace) {
      jumped |= !at.parents.isEmpty() && at.parents.get(0).jumped();
      if (at.trust == Trust.WILD) {
        continue;
      }
      Link link =
          jumped ? Link.JUMPED : last(visits).sense == at.sense ? Link.RAN_ON : Link.REVERSED;
      var visit = new Visit(link, at);
      while (link == Link.RAN_ON
          && last(visits).link == Link.RAN_ON
          && last(visits).isOvertakenBy(visit)) {
        visits.remove(visits.size() - 1);
      }
      if (link != Link.RAN_ON
          || (!last(visits).isOvertakenBy(visit) && !last(visits).isSame(visit))) {
        visits.add(visit);
      }
      last(visits).take(at);
      jumped = false;
    }
    return visits;
  }

  private static Visit last(List<Visit> visits) {
    return visits.get(visits.size() - 1);
  }

  private boolean isSame(Visit later) {
    return track.equals(later.track) && Math.abs(entryOnAxisM - later.entryOnAxisM) < 1e-3;
  }

  /** Whether a later fix lies on a track that begins no further on, and so undoes this visit. */
  private boolean isOvertakenBy(Visit later) {
    return !isSame(later) && sense * (later.entryOnAxisM - entryOnAxisM) < 1e-3;
  }

  private void take(Lineage at) {
    double seconds = Math.max(0.2, Math.min(Credit.MAX_STEP_S, at.fix.secondsSince(to)));
    worthS += seconds * (at.trust == Trust.SOUND && at.confirmed ? 1 : WANDERING_WORTH);
    to = at.fix.time();
    double nowM = sense * (at.distanceM - entryOnAxisM);
    if (at.fix.headingDeg().isPresent() && nowM > leftM + 0.5) {
      TrackPosition behind = track.at(nowM - 5);
      double trackDeg = new Plane(behind.point()).bearingDeg(track.at(nowM + 5).point());
      headingVotes +=
          Math.abs(Plane.turnDeg(trackDeg, at.fix.headingDeg().getAsDouble())) < 90 ? 1 : -1;
    }
    leftM = nowM;
  }
}
