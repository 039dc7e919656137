package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/**
 * The track that an RBC knows: one route in one direction, with places in metres along it.
 *
 * @param groups the linked balise groups, with those on the approach
 */
public record RbcLine(List<Group> groups, double speedKmh, int gradientPermille) {
  /** One packet 5 holds 32 groups. */
  private static final int MAX_LINKS = 30;

  private static final int ACCURACY_M = 5;
  private static final int SERVICE_BRAKE = 1;
  private static final int CALCULATED_ON_BOARD = 126;

  /** A group, and whether the route passes it in its nominal direction. */
  public record Group(GroupId id, double placeM, boolean nominal) {}

  /** Sorts the groups along the route. */
  public RbcLine {
    groups = groups.stream().sorted(Comparator.comparingDouble(Group::placeM)).toList();
  }

  Optional<Group> find(int nidLrbg) {
    return groups.stream().filter(group -> group.id().raw() == nidLrbg).findFirst();
  }

  /** How far one message can describe the route from a group. */
  double reachM(Group from) {
    return Math.min(
        from.placeM() + 30_000,
        beyond(from)
            .skip(MAX_LINKS - 1L)
            .mapToDouble(Group::placeM)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** Packet 15. */
  static Packet authority(Group from, double endM) {
    return Packet.toTrain(
        15,
        new Values()
            .kmh(V_EMA, 0)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, Math.max(0, endM - from.placeM()))
            .set(D_DP, 0)
            .set(V_RELEASEDP, CALCULATED_ON_BOARD));
  }

  /** Packets 21, 27 and 5. */
  List<Packet> description(Group from, double endM) {
    List<Packet> packets = new ArrayList<>();
    packets.add(
        Packet.toTrain(
            21,
            new Values()
                .set(D_GRADIENT, 0)
                .set(Q_GDIR, gradientPermille >= 0)
                .set(G_A, Math.abs(gradientPermille))));
    packets.add(
        Packet.toTrain(27, new Values().set(D_STATIC, 0).kmh(V_STATIC, speedKmh).set(Q_FRONT, 0)));
    List<Values> links = new ArrayList<>();
    Group before = from;
    for (Group group : beyond(from).filter(g -> g.placeM() <= endM).limit(MAX_LINKS).toList()) {
      links.add(
          new Values()
              .set(D_LINK, Math.round(group.placeM()) - Math.round(before.placeM()))
              .group(group.id(), before.id().nidC())
              .set(Q_LINKORIENTATION, group.nominal())
              .set(Q_LINKREACTION, SERVICE_BRAKE)
              .set(Q_LOCACC, ACCURACY_M));
      before = group;
    }
    if (!links.isEmpty()) {
      packets.add(Packet.toTrain(5, new Values().sequence(links)));
    }
    return packets;
  }

  private Stream<Group> beyond(Group from) {
    return groups.stream().filter(group -> group.placeM() > from.placeM());
  }
}
