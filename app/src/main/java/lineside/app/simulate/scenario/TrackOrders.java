package lineside.app.simulate.scenario;

import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.M_DUP;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_MCOUNT;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_RIU;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_RIU;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.V_MAMODE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.maps.EngineeringRules;
import lineside.maps.EtcsLevel;
import lineside.maps.InformationPoint;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.StoredTelegram;
import lineside.maps.Telegrams;

/**
 * Packets of Subset-026 7.4.2 that are added to a route's telegrams. A point takes one of each
 * number (8.4.1.4): its own if it has one, and otherwise the first given.
 */
final class TrackOrders {
  private static final int NOW = 32_767;
  private static final int SHUNTING = 1;
  private static final int NATIONAL_SPEED = 127;
  private static final double SHUNTING_ACKNOWLEDGEMENT_M = 200;

  private final Route route;
  private final Map<GroupId, Double> placesM = new HashMap<>();
  private final Map<String, Map<Integer, Packet>> added = new HashMap<>();
  private double yardM = Double.POSITIVE_INFINITY;

  TrackOrders(Route route, List<OnRoute<InformationPoint>> points) {
    this.route = route;
    points.forEach(it -> placesM.put(it.item().group(), it.distanceM()));
  }

  /** Packet 41; with no distance it acts at once. */
  void changeLevel(OnRoute<InformationPoint> at, EtcsLevel level, double afterM) {
    int windowM = route.map().design().rules().get(EngineeringRules.Rule.LEVEL_ACKNOWLEDGEMENT_M);
    Values values =
        new Values().set(M_LEVELTR, level.code()).metres(L_ACKLEVELTR, Math.min(afterM, windowM));
    if (level.isNational()) {
      values.set(NID_NTC, level.nidNtc());
    }
    add(at, 41, afterM > 0 ? values.metres(D_LEVELTR, afterM) : values.set(D_LEVELTR, NOW));
  }

  /** Packet 42. */
  void call(OnRoute<InformationPoint> at, Peer rbc) {
    add(
        at,
        42,
        new Values()
            .set(Q_RBC, 1)
            .set(NID_C, rbc.nidC())
            .set(NID_RBC, rbc.id())
            .set(NID_RADIO, Contact.SHORT_NUMBER)
            .set(Q_SLEEPSESSION, 0));
  }

  /** Packet 133, which opens the session for a signal's infill at once, or ends it. */
  void infill(OnRoute<InformationPoint> at, GroupId signal, boolean open) {
    add(
        at,
        133,
        new Values()
            .set(Q_RIU, open)
            .set(NID_C, Etcs.INFILL_UNIT.nidC())
            .set(NID_RIU, Etcs.INFILL_UNIT.id())
            .set(NID_RADIO, Contact.SHORT_NUMBER)
            .set(D_INFILL, 0)
            .set(NID_C, signal.nidC())
            .set(NID_BG, signal.nidBg()));
  }

  /** Packet 80, with every authority that reaches beyond the place from before it. */
  void shuntFrom(double placeM) {
    yardM = placeM;
  }

  /**
   * The route with all this in its telegrams.
   *
   * @throws IllegalArgumentException if a telegram cannot take its packets
   */
  Route laid() {
    return route.withTelegrams(
        at ->
            placesM.containsKey(at.item().group()) ? telegrams(at.item()) : at.item().telegrams());
  }

  private void add(OnRoute<InformationPoint> at, int number, Values values) {
    added
        .computeIfAbsent(at.item().id(), id -> new TreeMap<>())
        .putIfAbsent(number, Packet.toTrain(number, values));
  }

  /** The orders go into the last telegram of each message that is sent on crossing. */
  private Telegrams telegrams(InformationPoint point) {
    Map<Integer, Packet> orders = new TreeMap<>(added.getOrDefault(point.id(), Map.of()));
    for (StoredTelegram stored : point.telegrams().all()) {
      Telegram.decode(stored.bits())
          .orElseThrow()
          .packets()
          .forEach(p -> orders.remove(p.number()));
    }
    List<StoredTelegram> all = new ArrayList<>();
    for (StoredTelegram stored : point.telegrams().all()) {
      Telegram old = Telegram.decode(stored.bits()).orElseThrow();
      List<Packet> packets = new ArrayList<>();
      if (stored.use() != StoredTelegram.Use.INFILL && old.position() == old.groupSize() - 1) {
        packets.addAll(orders.values()); // first, since what follows a packet 136 is infill
      }
      Optional<Packet> profile = yardProfile(old);
      old.packets().stream()
          .filter(it -> profile.isEmpty() || it.number() != 80)
          .forEach(packets::add);
      profile.ifPresent(packets::add);
      all.add(packets.equals(old.packets()) ? stored : refilled(point, stored, old, packets));
    }
    return new Telegrams(all, point.telegrams().usersOwn());
  }

  private static StoredTelegram refilled(
      InformationPoint point, StoredTelegram stored, Telegram old, List<Packet> packets) {
    Telegram telegram =
        Telegram.builder(old.group())
            .version(old.version())
            .position(old.position(), old.groupSize())
            .duplicate(old.get(M_DUP))
            .messageCount(old.get(M_MCOUNT))
            .linked(old.isLinked())
            .addAll(packets)
            .build();
    if (!telegram.fitsBalise()) {
      throw new IllegalArgumentException(
          "the last telegram of " + point.id() + " has no room for its orders; use another point");
    }
    return new StoredTelegram(stored.use(), stored.nPig(), stored.aspects(), telegram.bits());
  }

  /** The telegram's mode profile with the yard at its end, if its authority leads there. */
  private Optional<Packet> yardProfile(Telegram telegram) {
    GroupId reference =
        telegram.packet(136).map(it -> it.group(telegram.group().nidC())).orElse(telegram.group());
    double toYardM = yardM - placesM.getOrDefault(reference, Double.NEGATIVE_INFINITY);
    Packet authority = telegram.packet(12).orElse(null);
    if (authority == null || toYardM < 0 || lengthM(authority) <= toYardM) {
      return Optional.empty();
    }
    List<Values> areas = new ArrayList<>();
    double startM = 0;
    for (Fields area : telegram.packet(80).map(it -> it.sequence(D_MAMODE)).orElse(List.of())) {
      if (startM + area.metres(D_MAMODE) >= toYardM) {
        break;
      }
      startM += area.metres(D_MAMODE);
      areas.add(
          new Values()
              .metres(D_MAMODE, area.metres(D_MAMODE))
              .set(M_MAMODE, area.get(M_MAMODE))
              .set(V_MAMODE, area.get(V_MAMODE))
              .metres(L_MAMODE, Math.min(area.metres(L_MAMODE), toYardM - startM))
              .metres(L_ACKMAMODE, area.metres(L_ACKMAMODE))
              .set(Q_MAMODE, area.get(Q_MAMODE)));
    }
    areas.add(
        new Values()
            .metres(D_MAMODE, toYardM - startM)
            .set(M_MAMODE, SHUNTING)
            .set(V_MAMODE, NATIONAL_SPEED)
            .metres(L_MAMODE, 0) // Shunting has no length (3.12.4.2)
            .metres(L_ACKMAMODE, SHUNTING_ACKNOWLEDGEMENT_M)
            .set(Q_MAMODE, 0));
    return Optional.of(
        Packet.toTrain(80, new Values().set(Q_SCALE, authority.get(Q_SCALE)).sequence(areas)));
  }

  private static double lengthM(Packet authority) {
    return authority.metres(L_ENDSECTION)
        + authority.iterations(L_SECTION).stream().mapToDouble(it -> it.metres(L_SECTION)).sum();
  }
}
