package lineside.maps;

import java.util.List;

/**
 * A map in figures.
 *
 * @param tracks the lines of the source, however switches cut them up
 * @param signals light signals that have a VIP
 */
public record MapSummary(
    int tracks, double lengthKm, int signals, int vips, int baliseGroups, int unreadSignals) {

  /** Counts what the map holds. */
  public static MapSummary of(DigitalMap map) {
    List<Track> tracks = map.network().tracks();
    return new MapSummary(
        (int) tracks.stream().map(Track::sourceId).distinct().count(),
        tracks.stream().mapToDouble(Track::lengthM).sum() / 1000,
        (int) map.vips().stream().filter(vip -> vip.signal().isPresent()).count(),
        map.vips().size(),
        map.baliseGroups().size(),
        (int) map.landmarks().stream().filter(UnreadSignal.class::isInstance).count());
  }
}
