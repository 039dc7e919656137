package lineside.maps.site;

import java.util.List;
import lineside.maps.VirtualArea;

/** Tracks and what stands beside them; the in-memory form of every source of a map. */
public record Site(
    List<SiteTrack> tracks,
    Topology topology,
    List<SiteSignal> signals,
    List<SitePoint> points,
    List<VirtualArea> areas,
    String credit) {

  /** Copies the lists. */
  public Site {
    tracks = List.copyOf(tracks);
    signals = List.copyOf(signals);
    points = List.copyOf(points);
    areas = List.copyOf(areas);
  }

  /** Tracks that are joined wherever the end of one touches another, with their signals. */
  public static Site of(List<SiteTrack> tracks, List<SiteSignal> signals) {
    return new Site(tracks, new Topology.Touching(List.of()), signals, List.of(), List.of(), "");
  }

  /** The same site with these balise groups and VIPs without signals. */
  public Site withPoints(List<SitePoint> others) {
    return new Site(tracks, topology, signals, others, areas, credit);
  }

  /** The same site with these virtual ETCS areas. */
  public Site withAreas(List<VirtualArea> others) {
    return new Site(tracks, topology, signals, points, others, credit);
  }
}
