package lineside.maps.check;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.language.VirtualLinking;
import lineside.maps.LinkReaction;

/** What the packets of one message say, with distances from their location reference. */
record Contents(
    List<Linked> links,
    Set<GroupId> virtual,
    Optional<Authority> authority,
    List<Speed> speeds,
    double speedsEndM,
    double gradientsEndM,
    boolean onSight) {

  record Linked(
      GroupId group, double distanceM, double accuracyM, boolean nominal, boolean trips) {}

  record Authority(double speedKmh, double endSpeedKmh, double endM, double supervisedM) {}

  record Speed(double fromM, double toM, double kmh) {}

  /** Reads the packets that hold for the nominal direction. */
  static Contents of(List<Packet> all, int nidC) {
    List<Packet> packets = all.stream().filter(it -> it.isValidFor(Direction.NOMINAL)).toList();
    IntFunction<Optional<Packet>> find =
        number -> packets.stream().filter(it -> it.number() == number).findFirst();
    List<Speed> speeds = find.apply(27).map(Contents::speeds).orElse(List.of());
    return new Contents(
        find.apply(5).map(packet -> links(packet, nidC)).orElse(List.of()),
        packets.stream()
            .flatMap(packet -> VirtualLinking.read(packet).orElse(List.of()).stream())
            .collect(Collectors.toSet()),
        find.apply(12).map(Contents::authority),
        speeds,
        find.apply(27).map(packet -> endM(packet, D_STATIC, V_STATIC)).orElse(0.0),
        find.apply(21).map(packet -> endM(packet, D_GRADIENT, G_A)).orElse(0.0),
        find.apply(80).isPresent());
  }

  /** The furthest place that must be followed to judge it. */
  double reachM() {
    return Math.max(
        authority.map(Authority::supervisedM).orElse(0.0),
        links.stream().mapToDouble(link -> link.distanceM() + link.accuracyM()).max().orElse(0));
  }

  private static List<Linked> links(Packet packet, int nidC) {
    List<Linked> links = new ArrayList<>();
    double distanceM = 0;
    int country = nidC;
    for (Fields link : packet.sequence(D_LINK)) {
      GroupId group = link.group(country);
      country = group.nidC();
      distanceM += link.metres(D_LINK);
      boolean trips = link.get(Q_LINKREACTION) == LinkReaction.TRIP.code();
      links.add(
          new Linked(group, distanceM, link.get(Q_LOCACC), link.flag(Q_LINKORIENTATION), trips));
    }
    return links;
  }

  private static Authority authority(Packet packet) {
    double endM =
        packet.metres(L_ENDSECTION)
            + packet.iterations(L_SECTION).stream().mapToDouble(it -> it.metres(L_SECTION)).sum();
    double beyondM =
        Stream.of(D_DP, D_OL).filter(packet::has).mapToDouble(packet::metres).max().orElse(0);
    return new Authority(packet.kmh(V_MAIN), packet.kmh(V_EMA), endM, endM + beyondM);
  }

  private static List<Speed> speeds(Packet packet) {
    List<Speed> speeds = new ArrayList<>();
    List<Fields> steps = packet.sequence(D_STATIC);
    double fromM = 0;
    for (int i = 0; i < steps.size() && !steps.get(i).isSpecial(V_STATIC); i++) {
      fromM += steps.get(i).metres(D_STATIC);
      double lengthM =
          i + 1 < steps.size() ? steps.get(i + 1).metres(D_STATIC) : Double.POSITIVE_INFINITY;
      speeds.add(new Speed(fromM, fromM + lengthM, steps.get(i).kmh(V_STATIC)));
    }
    return speeds;
  }

  /** A profile with no end mark runs on for ever (Subset-026 3.6.3.2.2 d). */
  private static double endM(Packet profile, Variable distance, Variable value) {
    double atM = 0;
    for (Fields step : profile.sequence(distance)) {
      atM += step.metres(distance);
      if (step.isSpecial(value)) {
        return atM;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
