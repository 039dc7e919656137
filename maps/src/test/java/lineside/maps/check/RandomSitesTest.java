package lineside.maps.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.EtcsLevel;
import lineside.maps.Ground;
import lineside.maps.Railway;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.Track;
import lineside.maps.VirtualArea;
import lineside.maps.engineering.Engineering;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Place;
import lineside.maps.site.Site;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.geo.GeoPoint;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Engineering and the check share no code, so each tests the other. */
class RandomSitesTest {
  private static final List<String> HEADS =
      List.of(
          "three-lamp",
          "de-ks-combined",
          "de-ks-main",
          "de-ks-distant",
          "de-ks-repeater",
          "de-hv-combined",
          "de-hv-distant",
          "fr-h");

  @Property(tries = 60, seed = "7")
  void whateverIsImportedPassesTheCheckOnEveryRoute(@ForAll long seed) {
    var random = new Random(seed);
    DigitalMap map = SiteImport.toMap(site(random));
    assertThat(MapCheck.of(map)).noneMatch(finding -> finding.constraint().isError());
    List<Track> all = map.network().tracks();
    List<DirectedTrack> tracks =
        new ArrayList<>(List.of(all.get(random.nextInt(all.size())).towards(direction(random))));
    for (var next = map.network().next(tracks.get(0)); !next.isEmpty() && tracks.size() < 20; ) {
      tracks.add(next.get(random.nextInt(next.size())));
      next = map.network().next(tracks.get(tracks.size() - 1));
    }
    assertThat(MapCheck.of(Engineering.forRoute(Route.over(map, tracks))))
        .noneMatch(finding -> finding.constraint().isError());
  }

  private static Direction direction(Random random) {
    return random.nextBoolean() ? Direction.FORWARD : Direction.BACKWARD;
  }

  /** A bent, hilly double line with crossovers and stubs, and objects at awkward places. */
  private static Site site(Random random) {
    List<List<GeoPoint>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < 12; i++) {
      GeoPoint left = Ground.PLANE.at(20 * random.nextDouble(), 200 * i, 3 * random.nextDouble());
      sides.get(0).add(left);
      sides.get(1).add(new Plane(left).at(5, 0, 0));
    }
    List<SiteTrack> tracks =
        new ArrayList<>(
            List.of(
                SiteTrack.of("left", sides.get(0), 120), SiteTrack.of("right", sides.get(1), 83)));
    for (int i = random.nextInt(6); i > 0; i--) {
      int side = random.nextInt(2);
      int vertex = 2 * i - random.nextInt(2);
      GeoPoint end = sides.get(1 - side).get(vertex + 1);
      GeoPoint stub = new Plane(end).at(20, 0, 0);
      tracks.add(
          SiteTrack.of(
              "x" + i,
              List.of(sides.get(side).get(vertex), random.nextInt(3) == 0 ? stub : end),
              40));
    }
    List<SiteSignal> signals = new ArrayList<>();
    List<SitePoint> points = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      SiteTrack track = tracks.get(random.nextInt(random.nextBoolean() ? 2 : tracks.size()));
      Polyline line = track.line();
      double atVertexM =
          line.offsetM(random.nextInt(line.vertices().size()))
              + (random.nextBoolean() ? 0 : random.nextGaussian());
      Place place =
          track.at(
              random.nextBoolean() ? atVertexM : random.nextDouble() * line.lengthM(),
              direction(random));
      SiteSignal signal =
          SiteSignal.of("s" + i, place, Railway.frame(HEADS.get(random.nextInt(HEADS.size()))));
      switch (random.nextInt(10)) {
        case 0 -> signals.add(SiteSignal.unread("u" + i, place, SignalRole.MAIN));
        case 1 -> signals.add(signal.withBalises());
        case 2 -> points.add(SitePoint.baliseGroup("b" + i, place));
        case 3 -> points.add(SitePoint.vip("v" + i, place));
        default -> signals.add(signal);
      }
    }
    var area =
        new VirtualArea(
            "a", EtcsLevel.ONE, true, List.of(Ground.line(-99, 500, 99, 500, 99, 1900, -99, 1900)));
    return Site.of(tracks, signals)
        .withPoints(points)
        .withAreas(random.nextInt(4) == 0 ? List.of(area) : List.of());
  }
}
