package lineside.maps.engineering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.VirtualMessage;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.InformationPoint;
import lineside.maps.LevelOrder;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.StoredTelegram;
import lineside.maps.Telegrams;
import lineside.maps.TrackPosition;
import lineside.maps.Vip;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** Makes the telegrams of a map's information points. Those that a user gave are left alone. */
public final class Engineering {
  /** The highest NID_BG that a map's own points may have; the next two are taken here. */
  public static final int MAX_NID_BG = GroupId.UNKNOWN_BG - 3;

  private static final int ASSUMED_START_BG = MAX_NID_BG + 1;
  private static final int TRIP_ORDER_BG = MAX_NID_BG + 2;

  /** One balise could not tell a train its direction. */
  private static final int MIN_BALISES = 2;

  private final DigitalMap map;
  private final EngineeringRules rules;
  private final Map<String, LevelOrder> levelOrders = new HashMap<>();

  private Engineering(DigitalMap map) {
    this.map = map;
    rules = map.design().rules();
    map.design().levelOrders().forEach(order -> levelOrders.put(order.pointId(), order));
  }

  /** The map with telegrams that are safe whichever way its switches lie. */
  public static DigitalMap forAnyRoute(DigitalMap map) {
    var engineering = new Engineering(map);
    return map.withTelegrams(
        point -> engineering.telegrams(point, Way.unknownFrom(point.position())));
  }

  /**
   * The route with the telegrams for its own tracks: linked through its switches, and with its own
   * distances and speeds. They hold only for a train that is known to be given this route.
   */
  public static Route forRoute(Route route) {
    var engineering = new Engineering(route.map());
    return route.withTelegrams(
        at -> {
          TrackPosition position = at.item().position();
          boolean passedNominally =
              route.distanceOf(position, at.distanceM()).stream()
                  .anyMatch(distanceM -> Math.abs(distanceM - at.distanceM()) < 0.001);
          return passedNominally
              ? engineering.telegrams(at.item(), Way.along(route, position, at.distanceM()))
              : at.item().telegrams();
        });
  }

  /** Linking, speeds, gradients and an authority to the first main signal, from any place. */
  public static AssumedStart assumedStart(Route route, double distanceM) {
    EngineeringRules rules = route.map().design().rules();
    var group = new GroupId(rules.get(Rule.NID_C), ASSUMED_START_BG);
    Outlook outlook = Lookout.from(route.map(), Way.along(route, distanceM));
    var packets = new Packets(rules, outlook, group.nidC());
    List<Packet> all = new ArrayList<>(packets.description());
    all.addAll(packets.authority(Grant.toNextSignal(outlook)));
    var telegrams = new Telegrams(new Messages(group, List.of()).fixed(all, MIN_BALISES), false);
    return new AssumedStart(group, telegrams.fixed(), outlook.first().endM());
  }

  /**
   * A trip order for a train that has left the route which its authority was made for. It is marked
   * unlinked, so the on-board takes it unannounced (Subset-026 3.4.4.4.2).
   */
  public static VirtualMessage tripOrder(DigitalMap map, double timeS) {
    var group = new GroupId(map.design().rules().get(Rule.NID_C), TRIP_ORDER_BG);
    List<Bits> telegrams =
        List.of(
            Telegram.builder(group).linked(false).position(0, 2).add(Packets.trip()).build().bits(),
            Telegram.builder(group).linked(false).position(1, 2).build().bits());
    return new VirtualMessage(timeS, group.nidC(), group.nidBg(), false, telegrams);
  }

  private Telegrams telegrams(InformationPoint point, Way way) {
    if (point.telegrams().usersOwn()) {
      return point.telegrams();
    }
    List<Packet> orders =
        Stream.ofNullable(levelOrders.get(point.id()))
            .map(order -> Packets.levelTransition(order, rules))
            .toList();
    Outlook outlook = Lookout.from(map, way);
    List<StoredTelegram> telegrams =
        point
            .signal()
            .map(
                signal ->
                    signal.role() == SignalRole.MAIN
                        ? ofMainSignal(point, signal, outlook, orders)
                        : ofDistantSignal(point, signal, outlook))
            .orElseGet(() -> withoutSignal(point, outlook, orders));
    return new Telegrams(telegrams, false);
  }

  /** Fixed balises give no linking: they cannot know the route, and would cut short a signal's. */
  private List<StoredTelegram> withoutSignal(
      InformationPoint point, Outlook outlook, List<Packet> orders) {
    List<Packet> packets = new ArrayList<>(orders);
    if (point instanceof Vip) {
      packets.addAll(new Packets(rules, outlook, point.group().nidC()).linking());
    }
    return new Messages(point.group(), List.of()).fixed(packets, MIN_BALISES);
  }

  private List<StoredTelegram> ofMainSignal(
      InformationPoint point, LightSignal signal, Outlook outlook, List<Packet> orders) {
    GroupId group = point.group();
    var packets = new Packets(rules, outlook, group.nidC());
    var authorities = authorities(signal, packets, meaning -> Grant.at(signal, meaning, outlook));
    List<Packet> description = packets.description();
    List<Packet> fixed = Stream.concat(orders.stream(), description.stream()).toList();
    List<StoredTelegram> telegrams =
        new Messages(group, List.of()).byAspect(StoredTelegram.Use.MAIN, fixed, authorities);
    if (point instanceof Vip) {
      telegrams.addAll(
          new Messages(group, List.of(Packets.infillReference(group, group.nidC())))
              .byAspect(StoredTelegram.Use.INFILL, description, authorities));
    }
    return telegrams;
  }

  /** A distant signal's point is an infill device for the main signal that it announces. */
  private List<StoredTelegram> ofDistantSignal(
      InformationPoint point, LightSignal signal, Outlook outlook) {
    GroupId group = point.group();
    if (outlook.nextMain().isEmpty()) {
      return new Messages(group, List.of())
          .byAspect(StoredTelegram.Use.MAIN, List.of(), Map.of(List.of(), served(signal)));
    }
    Link link = outlook.nextMain().get();
    LightSignal main = link.point().signal().orElseThrow();
    Outlook beyond = Lookout.from(map, link.onward());
    var packets = new Packets(rules, beyond, group.nidC());
    var authorities = authorities(signal, packets, it -> Grant.announced(main, it, beyond));
    var messages =
        new Messages(group, List.of(Packets.infillReference(link.point().group(), group.nidC())));
    List<Packet> description = packets.description();
    List<StoredTelegram> telegrams =
        messages.byAspect(StoredTelegram.Use.MAIN, description, authorities);
    if (point instanceof Vip) {
      telegrams.addAll(messages.byAspect(StoredTelegram.Use.INFILL, description, authorities));
    }
    return telegrams;
  }

  /** The aspects, grouped by the packets that they give. */
  private static Map<List<Packet>, List<SignalVector>> authorities(
      LightSignal signal, Packets packets, Function<AspectMeaning, Grant> grantOf) {
    Map<Grant, List<Packet>> built = new HashMap<>();
    Map<List<Packet>, List<SignalVector>> grouped = new LinkedHashMap<>();
    for (SignalVector aspect : served(signal)) {
      Grant grant = grantOf.apply(AspectMeaning.of(aspect));
      grouped
          .computeIfAbsent(
              built.computeIfAbsent(grant, packets::authority), key -> new ArrayList<>())
          .add(aspect);
    }
    return grouped;
  }

  /** SCV builds STOP for any red (TAURO 9.2.3.3.12), and uses it for an unread distant signal. */
  private static List<SignalVector> served(LightSignal signal) {
    return Stream.concat(Stream.of(SignalVector.STOP), signal.aspects().stream())
        .distinct()
        .toList();
  }
}
