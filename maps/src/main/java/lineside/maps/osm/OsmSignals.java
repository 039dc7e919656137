package lineside.maps.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.maps.Direction;
import lineside.maps.SignalRole;
import lineside.maps.geometry.Plane;
import lineside.maps.site.Place;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;

/** Turns signal nodes into the signals of a site. */
final class OsmSignals {
  private OsmSignals() {}

  /** The signals that a node gives: one if all is clear, else those that end authorities there. */
  static List<SiteSignal> at(
      Extract.OsmNode node, List<Visit> visits, SignalTable table, Remarks remarks) {
    var tags = new SignalTags(node.tags());
    String ref = node.tags().getOrDefault("ref", "").strip();
    String id = (ref.isEmpty() ? "" : ref + "@") + node.id();
    if (tags.head().isEmpty()) {
      boolean had = SignalTags.HEADS.stream().anyMatch(tags::has);
      remarks.add(had ? Remark.DEACTIVATED : Remark.NO_MAIN_OR_DISTANT, id);
      return List.of();
    }
    if (visits.isEmpty()) {
      remarks.add(Remark.OFF_TRACK, id);
      return List.of();
    }
    Optional<Place> place = tags.direction().flatMap(direction -> place(visits, direction));
    if (place.isEmpty()) {
      remarks.add(tags.direction().isEmpty() ? Remark.NO_DIRECTION : Remark.OPPOSED_WAYS, id);
      return onEveryApproach(id, visits, tags.role());
    }
    List<SiteFrame> frames = table.frames(id, tags, place.get().direction(), remarks);
    if (frames.isEmpty()) {
      remarks.add(tags.isLight(tags.head().get()) ? Remark.UNKNOWN_TYPE : Remark.NOT_A_LIGHT, id);
    }
    return List.of(SiteSignal.of(id, place.get(), frames, tags.role(), table.boardSpeedKmh(tags)));
  }

  /** The one track by which trains in the tagged direction come; empty if the ways disagree. */
  private static Optional<Place> place(List<Visit> visits, Direction direction) {
    List<Visit> arriving = visits.stream().filter(visit -> visit.arrives(direction)).toList();
    if (visits.size() == 1) {
      return Optional.of(visits.get(0).place(direction));
    }
    // At a plain joint the order of the nodes decides, as a very short way has no sound heading.
    boolean agree =
        (visits.size() == 2 && visits.stream().allMatch(Visit::isEnd))
            || visits.stream()
                .allMatch(
                    it ->
                        Math.abs(Plane.turnDeg(it.headingDeg(), visits.get(0).headingDeg())) < 90);
    if (!agree || arriving.size() != 1) {
      return Optional.empty();
    }
    // A stub is merged away, so its signal goes with the way that follows.
    boolean stub =
        visits.size() == 2 && arriving.get(0).track().line().lengthM() < SiteTrack.STUB_M;
    return Optional.of(
        (stub ? visits.get(1 - visits.indexOf(arriving.get(0))) : arriving.get(0))
            .place(direction));
  }

  private static List<SiteSignal> onEveryApproach(String id, List<Visit> visits, SignalRole role) {
    List<SiteSignal> signals = new ArrayList<>();
    for (Visit visit : visits) {
      for (Direction direction : Direction.values()) {
        if (visit.arrives(direction)) {
          signals.add(
              SiteSignal.unread(id + "/" + (signals.size() + 1), visit.place(direction), role));
        }
      }
    }
    return signals;
  }
}
