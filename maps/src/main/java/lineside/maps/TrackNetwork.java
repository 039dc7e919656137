package lineside.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.maps.geometry.LineIndex;
import lineside.signalling.geo.GeoPoint;

/** The topology and geometry layers: tracks, and the moves that switches and crossings permit. */
public final class TrackNetwork {
  private final List<Track> tracks;
  private final List<Move> moves;
  private final Map<String, Track> byId = new HashMap<>();
  private final Map<DirectedTrack, List<DirectedTrack>> next = new HashMap<>();
  private final Map<DirectedTrack, List<DirectedTrack>> previous = new HashMap<>();
  private final LineIndex<Track> index;

  /** A network with exactly these moves; a passage usable both ways is two of them. */
  public TrackNetwork(List<Track> tracks, List<Move> moves) {
    this.tracks = List.copyOf(tracks);
    this.moves = moves.stream().distinct().toList();
    for (Track track : tracks) {
      if (byId.put(track.id(), track) != null) {
        throw new IllegalArgumentException("two tracks have the id " + track.id());
      }
    }
    for (Move move : this.moves) {
      next.computeIfAbsent(move.from(), key -> new ArrayList<>()).add(move.to());
      previous.computeIfAbsent(move.to(), key -> new ArrayList<>()).add(move.from());
    }
    next.replaceAll((key, list) -> List.copyOf(list));
    previous.replaceAll((key, list) -> List.copyOf(list));
    index = new LineIndex<>(this.tracks, Track::line);
  }

  /** Every track. */
  public List<Track> tracks() {
    return tracks;
  }

  /** The track with this id. */
  public Optional<Track> track(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Every permitted move. */
  public List<Move> moves() {
    return moves;
  }

  /** Where a train can go on: nowhere at an end, several ways at a facing switch. */
  public List<DirectedTrack> next(DirectedTrack from) {
    return next.getOrDefault(from, List.of());
  }

  /** Where a train can have come from. */
  public List<DirectedTrack> previous(DirectedTrack to) {
    return previous.getOrDefault(to, List.of());
  }

  /** The nearest place of each track within the horizontal radius, nearest first. */
  public List<NearbyTrack> near(GeoPoint point, double radiusM) {
    return index.near(point, radiusM).stream()
        .map(hit -> new NearbyTrack(hit.item(), hit.foot().offsetM(), hit.foot().rightM()))
        .toList();
  }
}
