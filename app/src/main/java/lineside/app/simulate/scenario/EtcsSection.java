package lineside.app.simulate.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.mode.Level;
import lineside.files.Node;
import lineside.maps.EtcsLevel;
import lineside.maps.InformationPoint;
import lineside.maps.OnRoute;
import lineside.maps.Route;

/** Reads a scenario's {@code etcs} section, and gives the route's points the orders for it. */
final class EtcsSection {
  /** A signal's own order, with its authority, comes before an announced border this far on. */
  private static final double ENTRY_MARGIN_M = 30;

  /** What a distance in steps of 1 m can hold. */
  private static final double LONGEST_ORDER_M = 32_000;

  private enum Entry {
    ORDERED,
    SELECTED
  }

  private final Node section;
  private final Itinerary plain;
  private final List<OnRoute<InformationPoint>> points = new ArrayList<>();
  private final TrackOrders orders;
  private final Etcs etcs;

  EtcsSection(Node section, Itinerary plain) {
    this.section = Numbers.section(section, "levels", "radio_infill", "yard");
    this.plain = plain;
    Route route = plain.route();
    for (var at : route.landmarks()) {
      if (at.item() instanceof InformationPoint point
          && point.position().direction() == route.positionAt(at.distanceM()).direction()) {
        points.add(new OnRoute<>(point, at.distanceM()));
      }
    }
    orders = new TrackOrders(route, points);
    var levels = new Etcs(areas(section.get("levels").itemsOrNone()), List.of(), Optional.empty());
    etcs = new Etcs(levels.areas(), infills(levels), yard(levels));
  }

  Etcs etcs() {
    return etcs;
  }

  /** The route, with the orders in its telegrams. */
  Itinerary itinerary() {
    if (!section.isPresent()) {
      return plain;
    }
    try {
      return new Itinerary(orders.laid(), plain.centreline());
    } catch (IllegalArgumentException e) {
      throw section.error(String.valueOf(e.getMessage()));
    }
  }

  private List<Etcs.Area> areas(List<Node> levels) {
    if (levels.isEmpty()) {
      return List.of(new Etcs.Area(1, EtcsLevel.ONE, 0, Double.POSITIVE_INFINITY, 0));
    }
    List<Etcs.Area> areas = new ArrayList<>();
    double fromM = 0;
    for (int i = 0; i < levels.size(); i++) {
      Node node = levels.get(i);
      node.allowOnly("level", "from", "announced_at", "speed_kmh");
      EtcsLevel level = EtcsLevel.read(node.get("level"));
      if (node.has("speed_kmh") && !level.isNational()) {
        throw node.get("speed_kmh").error("is for a national system; give the track this speed");
      }
      double toM = Double.POSITIVE_INFINITY;
      if (i + 1 < levels.size()) {
        Node next = levels.get(i + 1).get("from");
        toM = point(next).distanceM();
        if (toM <= fromM) {
          throw next.error("must lie beyond the border before it; list the levels as they are met");
        }
      }
      double nationalMps = Numbers.in(node.get("speed_kmh"), 10, 400, 100) / Numbers.KMH;
      var area = new Etcs.Area(i + 1, level, fromM, toM, nationalMps);
      if (areas.stream()
          .anyMatch(it -> it.named().equals(level) && it.nationalMps() != nationalMps)) {
        throw node.error("a national system has one speed; give the same speed_kmh each time");
      }
      if (i > 0) {
        border(node, areas.get(i - 1), area);
      } else if (node.has("from") || node.has("announced_at")) {
        throw node.error("the first level is the one that the route starts in, and has no border");
      }
      areas.add(area);
      fromM = toM;
    }
    return List.copyOf(areas);
  }

  /** RBCs announce their own borders (5.10.3), so the track only has the train call them. */
  private void border(Node node, Etcs.Area before, Etcs.Area area) {
    OnRoute<InformationPoint> border = point(node.get("from"));
    boolean same = before.named().equals(area.named());
    if (before.level().usesRbc() && area.level().usesRbc()) {
      if (!same) {
        throw node.get("level").error("an RBC hands over only to one of the same level");
      }
      return;
    }
    if (same) {
      throw node.get("level").error("the route is in this level already");
    }
    if (area.level() == Level.L1 && !border.item().isMainSignal()) {
      throw node.get("from").error("level 1 must begin at a main signal, which gives an authority");
    }
    orders.changeLevel(border, area.named(), 0);
    if (before.level().usesRbc()) {
      return;
    }
    Optional<OnRoute<InformationPoint>> early = inRear(node.get("announced_at"), border);
    if (area.level().usesRbc()) {
      orders.call(
          early.orElseThrow(
              () -> node.error("needs a balise group in rear, to make the train call the RBC")),
          area.rbc());
    } else {
      double borderM = border.distanceM() + (area.level() == Level.L1 ? ENTRY_MARGIN_M : 0);
      early
          .filter(it -> it.distanceM() > before.fromM())
          .ifPresent(it -> orders.changeLevel(it, area.named(), borderM - it.distanceM()));
    }
  }

  private List<Etcs.Infill> infills(Etcs levels) {
    List<Etcs.Infill> infills = new ArrayList<>();
    for (Node node : Numbers.oneOrMore(section.get("radio_infill"))) {
      OnRoute<InformationPoint> signal = point(node);
      if (!signal.item().isMainSignal() || levels.areaAt(signal.distanceM()).level() != Level.L1) {
        throw node.error("radio infill is for a main signal inside level 1");
      }
      OnRoute<InformationPoint> before =
          last(signal.distanceM(), true)
              .orElseThrow(() -> node.error("needs a main signal in rear, to announce the unit"));
      orders.infill(before, signal.item().group(), true);
      infills.add(new Etcs.Infill(signal, before.distanceM()));
    }
    infills.forEach(it -> orders.infill(it.signal(), it.signal().item().group(), false));
    return List.copyOf(infills);
  }

  private Optional<Etcs.Yard> yard(Etcs levels) {
    Node node = Numbers.section(section.get("yard"), "from_m", "shunting");
    if (!node.isPresent()) {
      return Optional.empty();
    }
    double fromM = node.get("from_m").numberIn(0, plain.route().lengthM());
    boolean inLevel1 = levels.areaAt(fromM).level() == Level.L1;
    Entry entry = Numbers.choice(node.get("shunting"), inLevel1 ? Entry.ORDERED : Entry.SELECTED);
    if (entry == Entry.ORDERED) {
      if (!inLevel1 || last(fromM, true).isEmpty()) {
        throw node.error(
            "only a level 1 main signal in rear orders Shunting; say shunting: selected");
      }
      orders.shuntFrom(fromM);
    }
    return Optional.of(new Etcs.Yard(fromM, entry == Entry.ORDERED));
  }

  /** The point named, or else the last one before the border. */
  private Optional<OnRoute<InformationPoint>> inRear(Node id, OnRoute<InformationPoint> border) {
    if (!id.isPresent()) {
      return last(border.distanceM(), false);
    }
    OnRoute<InformationPoint> point = point(id);
    double beforeM = border.distanceM() - point.distanceM();
    if (beforeM <= 0 || beforeM > LONGEST_ORDER_M) {
      throw id.error("must lie before the border, and within 32 km of it");
    }
    return Optional.of(point);
  }

  private Optional<OnRoute<InformationPoint>> last(double beforeM, boolean mainSignal) {
    return points.stream()
        .filter(it -> it.distanceM() < beforeM && it.distanceM() > beforeM - LONGEST_ORDER_M)
        .filter(it -> !mainSignal || it.item().isMainSignal())
        .reduce((first, second) -> second);
  }

  private OnRoute<InformationPoint> point(Node id) {
    return points.stream()
        .filter(it -> it.item().id().equals(id.text()))
        .findFirst()
        .orElseThrow(
            () -> id.error("no signal, balise group or VIP " + id.text() + " faces the route"));
  }
}
