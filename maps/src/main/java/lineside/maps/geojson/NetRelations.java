package lineside.maps.geojson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.maps.Direction;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.SiteTrack;
import lineside.maps.site.Topology;
import lineside.maps.site.Topology.Passage;

/** Reads the netrelations of a RailTopoModel network, which say which track ends are joined. */
final class NetRelations {
  /** Ends further apart than this mean that a line was turned round or replaced. */
  private static final double MAX_GAP_M = 25;

  private enum Navigability {
    BOTH,
    AB,
    BA,
    NONE
  }

  private NetRelations() {}

  static Topology of(List<Feature> relations, List<SiteTrack> tracks, Remarks remarks) {
    Map<String, Polyline> lines = new HashMap<>();
    tracks.forEach(track -> lines.put(track.id(), track.line()));
    List<Passage> passages = new ArrayList<>();
    for (Feature relation : relations) {
      String a = relation.get("netelementA").text();
      String b = relation.get("netelementB").text();
      int endOfA = relation.get("positionOnA").integerIn(0, 1);
      int endOfB = relation.get("positionOnB").integerIn(0, 1);
      Navigability navigability = relation.get("navigability").choice(Navigability.class);
      Polyline lineA = lines.get(a);
      Polyline lineB = lines.get(b);
      if (lineA == null || lineB == null) {
        remarks.add(Remark.DANGLING_RELATION, relation.id());
        continue;
      }
      double gapM =
          lineA
              .pointAt(endOfA * lineA.lengthM())
              .horizontalDistanceM(lineB.pointAt(endOfB * lineB.lengthM()));
      if (navigability != Navigability.NONE && gapM > MAX_GAP_M) {
        throw relation
            .node()
            .error(
                "joins ends that lie "
                    + Math.round(gapM)
                    + " m apart; check positionOnA and positionOnB");
      }
      if (navigability == Navigability.BOTH || navigability == Navigability.AB) {
        passages.add(new Passage(a, towards(endOfA), b, towards(endOfB).opposite()));
      }
      if (navigability == Navigability.BOTH || navigability == Navigability.BA) {
        passages.add(new Passage(b, towards(endOfB), a, towards(endOfA).opposite()));
      }
    }
    return new Topology.ByPassages(passages);
  }

  private static Direction towards(int end) {
    return end == 1 ? Direction.FORWARD : Direction.BACKWARD;
  }
}
