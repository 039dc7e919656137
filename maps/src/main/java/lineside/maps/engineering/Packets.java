package lineside.maps.engineering;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import lineside.etcs.language.Direction;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;
import lineside.etcs.language.VirtualLinking;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.LevelOrder;
import lineside.maps.LinkReaction;
import lineside.maps.Vip;

/**
 * The packets of Subset-026 7.4.2 for one outlook. Every distance is rounded down on one grid, so
 * an authority ends exactly where linking puts the signal's VIP.
 */
final class Packets {
  private static final int MAX_DISTANCE_STEPS = 32_767;

  /** What packet 27 can hold in one infill telegram; Subset-040 4.3.2.1.1 d would allow 31. */
  private static final int MAX_PROFILE_STEPS = 23;

  private static final int END_OF_SPEEDS = 127;
  private static final int END_OF_GRADIENTS = 255;
  private static final int CALCULATE_ON_BOARD = 126;
  private static final int NOW = 32_767;
  private static final int ON_SIGHT = 0;

  private final EngineeringRules rules;
  private final Outlook outlook;
  private final int nidC;
  private final int gridM;
  private final Steps speeds;
  private final Steps gradients;

  /** Packets whose distances count from a point in that country. */
  Packets(EngineeringRules rules, Outlook outlook, int nidC) {
    this.rules = rules;
    this.outlook = outlook;
    this.nidC = nidC;
    gridM = outlook.reachM() < MAX_DISTANCE_STEPS ? 1 : 10;
    int reachM = onGrid(outlook.reachM()) + gridM;
    speeds = Steps.lowest(outlook.speeds(), reachM, gridM, MAX_PROFILE_STEPS);
    gradients = Steps.lowest(outlook.gradients(), reachM, gridM, MAX_PROFILE_STEPS);
  }

  /** Packet 136. */
  static Packet infillReference(GroupId mainSignal, int senderNidC) {
    return Packet.toTrain(136, new Values().group(mainSignal, senderNidC));
  }

  /** Packet 12 with nothing but a trip order (3.11.6.4). */
  static Packet trip() {
    return Packet.toTrain(
        12,
        new Values()
            .kmh(V_MAIN, 0)
            .kmh(V_EMA, 0)
            .seconds(T_EMA, Double.POSITIVE_INFINITY)
            .metres(L_ENDSECTION, 0));
  }

  /** Packet 41. */
  static Packet levelTransition(LevelOrder order, EngineeringRules rules) {
    var level =
        new Values()
            .set(M_LEVELTR, order.level().code())
            .metres(
                L_ACKLEVELTR, Math.min(order.distanceM(), rules.get(Rule.LEVEL_ACKNOWLEDGEMENT_M)));
    if (order.level().isNational()) {
      level.set(NID_NTC, order.level().nidNtc());
    }
    var values = new Values().sequence(List.of(level));
    return Packet.toTrain(
        41,
        order.distanceM() > 0
            ? values.metres(D_LEVELTR, order.distanceM())
            : values.set(D_LEVELTR, NOW));
  }

  /** Linking, speeds and gradients, which serve every aspect. */
  List<Packet> description() {
    List<Packet> packets = new ArrayList<>(linking());
    packets.add(staticSpeeds());
    packets.add(gradients());
    return packets;
  }

  /** Packet 5, and the packet 44 that marks its virtual points (TAURO 11.5.1). */
  List<Packet> linking() {
    List<Values> elements = new ArrayList<>();
    List<GroupId> virtual = new ArrayList<>();
    int beforeM = 0;
    int country = nidC;
    for (Link link : outlook.links()) {
      GroupId group = link.point().group();
      boolean isVirtual = link.point() instanceof Vip;
      int accuracyM = rules.get(isVirtual ? Rule.VIRTUAL_ACCURACY_M : Rule.PHYSICAL_ACCURACY_M);
      elements.add(
          new Values()
              .metres(D_LINK, onGrid(link.distanceM()) - beforeM)
              .group(group, country)
              .set(Q_LINKORIENTATION, link.isNominal())
              .set(Q_LINKREACTION, reaction(link).code())
              .set(Q_LOCACC, accuracyM + gridM - 1));
      if (isVirtual) {
        virtual.add(group);
      }
      beforeM = onGrid(link.distanceM());
      country = group.nidC();
    }
    List<Packet> packets = new ArrayList<>();
    if (!elements.isEmpty()) {
      packets.add(Packet.toTrain(5, scaled().sequence(elements)));
    }
    if (!virtual.isEmpty()) {
      packets.add(VirtualLinking.packet(Direction.NOMINAL, virtual));
    }
    return packets;
  }

  /** Packet 12, and packet 80 for a move on sight. */
  List<Packet> authority(Grant grant) {
    int endM = onGrid(grant.ending().endM());
    int dangerM = onGrid(grant.ending().supervisedM()) - endM;
    int speedKmh = Math.min(grant.speedKmh(), speeds.highest());
    Values values =
        scaled()
            .kmh(V_MAIN, speedKmh)
            .kmh(V_EMA, Math.min(grant.endSpeedKmh(), speedKmh))
            .seconds(T_EMA, Double.POSITIVE_INFINITY)
            .metres(L_ENDSECTION, endM);
    if (rules.get(Rule.SECTION_TIMER_S) > 0 && endM > 0) {
      // The route is held once the train has entered it.
      values
          .seconds(T_SECTIONTIMER, rules.get(Rule.SECTION_TIMER_S))
          .metres(D_SECTIONTIMERSTOPLOC, gridM);
    }
    if (grant.endSpeedKmh() == 0) {
      values.metres(D_DP, dangerM).set(V_RELEASEDP, releaseSpeed(dangerM));
    }
    Packet authority = Packet.toTrain(12, values);
    if (!grant.onSight()) {
      return List.of(authority);
    }
    var area =
        new Values()
            .metres(D_MAMODE, 0)
            .set(M_MAMODE, ON_SIGHT)
            .kmh(V_MAMODE, speedKmh)
            .metres(L_MAMODE, endM)
            .metres(L_ACKMAMODE, rules.get(Rule.ON_SIGHT_ACKNOWLEDGEMENT_M))
            .set(Q_MAMODE, 0);
    return List.of(authority, Packet.toTrain(80, scaled().sequence(List.of(area))));
  }

  private int releaseSpeed(int dangerM) {
    OptionalInt kmh = rules.releaseSpeedKmh(dangerM);
    return kmh.isPresent() ? kmh.getAsInt() / 5 : CALCULATE_ON_BOARD;
  }

  private LinkReaction reaction(Link link) {
    if (link.point().isMainSignal() && link.isNominal()) {
      return LinkReaction.TRIP;
    }
    if (link.point() instanceof Vip) {
      return link.point().signal().isPresent() ? LinkReaction.NONE : rules.missedVip();
    }
    return rules.missedBaliseGroup();
  }

  /** Q_FRONT 0 keeps a low speed until the train's rear has left it (7.5.1.109). */
  private Packet staticSpeeds() {
    return profile(
        27,
        D_STATIC,
        speeds,
        kmh -> new Values().kmh(V_STATIC, kmh).set(Q_FRONT, 0),
        new Values().set(V_STATIC, END_OF_SPEEDS).set(Q_FRONT, 0));
  }

  private Packet gradients() {
    return profile(
        21,
        D_GRADIENT,
        gradients,
        permille -> new Values().set(Q_GDIR, permille >= 0).set(G_A, Math.abs(permille)),
        new Values().set(Q_GDIR, 0).set(G_A, END_OF_GRADIENTS));
  }

  private Packet profile(
      int number, Variable distance, Steps profile, IntFunction<Values> element, Values end) {
    List<Values> elements = new ArrayList<>();
    int beforeM = 0;
    for (Steps.Step step : profile.steps()) {
      elements.add(element.apply(step.value()).metres(distance, step.startM() - beforeM));
      beforeM = step.startM();
    }
    elements.add(end.metres(distance, profile.endM() - beforeM));
    return Packet.toTrain(number, scaled().sequence(elements));
  }

  private Values scaled() {
    return new Values().set(Q_SCALE, gridM == 1 ? 1 : 2);
  }

  /** Rounds down, but not for the millimetres by which a stored position falls short. */
  private int onGrid(double distanceM) {
    return gridM * (int) Math.floor((distanceM + 0.01) / gridM);
  }
}
