package lineside.maps.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.MapSummary;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.check.MapCheck;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapImport;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

class RealExtractsTest {
  private static final class Cologne {
    static final Path FILE = SharedData.path("data/maps/cologne-railway.osm.pbf");
    static final DigitalMap MAP = MapImport.standard().read(FILE);
  }

  private static DigitalMap cologne() {
    SharedData.path("data/maps");
    return Cologne.MAP;
  }

  @Test
  void cologneKeepsItsKsAndHvLightSignals() {
    DigitalMap map = cologne();
    long tagged =
        Extract.read(Cologne.FILE, PbfFormat::read).nodes().values().stream()
            .map(node -> new SignalTags(node.tags()))
            .filter(tags -> !tags.get("direction").isEmpty())
            .filter(
                tags ->
                    SignalTags.HEADS.stream()
                        .anyMatch(
                            key ->
                                tags.get(key).matches("DE-ESO:(ks|hp|vr)")
                                    && tags.get(key + ":form").equals("light")))
            .count();
    assertThat(tagged).isEqualTo(1158);
    assertThat((double) MapSummary.of(map).signals()).isBetween(0.95 * tagged, 1.0 * tagged);
  }

  @Test
  void germanSignalsMostlyStandOnTheRightWhicheverWayTheirWayIsDrawn() {
    for (Direction direction : Direction.values()) {
      List<Vip> vips =
          cologne().vips().stream().filter(it -> it.position().direction() == direction).toList();
      assertThat(vips.stream().filter(it -> it.frames().get(0).offsetM() > 0).count())
          .isGreaterThan(vips.size() * 6L / 10);
    }
  }

  @Test
  void cologneAndRoutesThroughItPassTheCheck() {
    DigitalMap map = cologne();
    assertThat(MapCheck.of(map)).noneMatch(finding -> finding.constraint().isError());
    var random = new Random(1);
    for (int i = 0; i < 20; i++) {
      List<DirectedTrack> tracks =
          new ArrayList<>(
              List.of(
                  map.vips().get(random.nextInt(map.vips().size())).position().directedTrack()));
      for (var next = map.network().next(tracks.get(0)); !next.isEmpty() && tracks.size() < 60; ) {
        tracks.add(next.get(random.nextInt(next.size())));
        next = map.network().next(tracks.get(tracks.size() - 1));
      }
      assertThat(MapCheck.of(Engineering.forRoute(Route.over(map, tracks))))
          .noneMatch(finding -> finding.constraint().isError());
    }
  }

  @Test
  void theSmallerExtractsAndTheBrusselsNetworkPassTheCheck() {
    Map.of(
            "maps/da_hbf.osm",
            25,
            "maps/neuss-s11.osm.pbf",
            65,
            "maps/station-border.osm.pbf",
            4,
            "gnss/brussels/network.geojson",
            0)
        .forEach(
            (name, signals) -> {
              DigitalMap map = MapImport.standard().read(SharedData.path("data/" + name));
              assertThat(MapSummary.of(map).signals()).as(name).isEqualTo(signals);
              assertThat(MapCheck.of(map)).as(name).noneMatch(it -> it.constraint().isError());
            });
  }
}
