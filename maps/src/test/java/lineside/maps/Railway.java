package lineside.maps;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lineside.files.Node;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Catalogue;

/** Builds test sites. Lines run north unless a test draws its own. */
public final class Railway {
  public static final SignalVector STOP = SignalVector.STOP;
  public static final SignalVector CAUTION = SignalVector.of("07FFFFFFFFFF");
  public static final SignalVector CLEAR = SignalVector.of("04FFFFFFFFFF");

  private Railway() {}

  public static SiteTrack track(String id, double speedKmh, double... eastNorth) {
    return SiteTrack.of(id, Ground.line(eastNorth), speedKmh);
  }

  public static SiteFrame frame(String type) {
    return SiteFrame.of(Catalogue.builtIn().byName(type).orElseThrow(), 2.5, 6);
  }

  /** A three-lamp signal for forward trains. */
  public static SiteSignal signal(String id, SiteTrack track, double atM) {
    return signal(id, track, atM, frame("three-lamp"));
  }

  public static SiteSignal signal(String id, SiteTrack track, double atM, SiteFrame... frames) {
    return SiteSignal.of(id, track.at(atM, Direction.FORWARD), frames);
  }

  public static DigitalMap map(SiteTrack track, SiteSignal... signals) {
    return SiteImport.toMap(Site.of(List.of(track), List.of(signals)));
  }

  /** 4 km at 120 km/h, with S1, S2 and S3 at 500, 1500 and 2700 m. */
  public static DigitalMap plainLine() {
    SiteTrack main = track("main", 120, 0, 0, 0, 4000);
    return map(main, signal("S1", main, 500), signal("S2", main, 1500), signal("S3", main, 2700));
  }

  /**
   * Signal A at 500 m, and a switch at 800 m. The main line has M at 1500 m and M2 at 2500 m; the
   * 40 km/h loop has L at 1200 m.
   */
  public static Site junction() {
    SiteTrack main = track("main", 120, 0, 0, 0, 3000);
    SiteTrack loop = track("loop", 40, 0, 800, 5, 900, 5, 1400);
    return Site.of(
        List.of(main, loop),
        List.of(
            signal("A", main, 500),
            signal("M", main, 1500),
            signal("M2", main, 2500),
            signal("L", loop, 400)));
  }

  public static InformationPoint point(DigitalMap map, String id) {
    return (InformationPoint) map.landmark(id).orElseThrow();
  }

  public static Route route(DigitalMap map, String... places) {
    return RouteFinder.through(
        map, Arrays.stream(places).map(it -> Waypoint.parse(map, it)).toList());
  }

  public static EngineeringRules rules(String yaml) {
    return EngineeringRules.read(Node.yaml(Path.of("rules.yaml"), yaml));
  }

  /** Where a train on a track can go on, as text. */
  public static List<String> next(DigitalMap map, String trackId, Direction direction) {
    DirectedTrack from = map.network().track(trackId).orElseThrow().towards(direction);
    return map.network().next(from).stream().map(DirectedTrack::toString).toList();
  }
}
