package lineside.app.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.VectorByte;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameRole;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Indicator;

/** A random signal: a built-in head, and the indicators that go with its kind. */
record Mast(FrameType head, List<Mast.Box> boxes) {
  /** An indicator, and the texts that it has here. */
  record Box(FrameType type, boolean above, List<String> texts) {}

  private static final List<FrameType> HEADS =
      Catalogue.builtIn().types().stream().filter(type -> type.indicator().isEmpty()).toList();

  static Mast any(Dice dice) {
    return of(dice.of(HEADS), dice);
  }

  /** One that can stop a train. */
  static Mast main(Dice dice) {
    return of(dice.of(HEADS.stream().filter(Mast::canStop).toList()), dice);
  }

  /** The indicators are those of the head's country, which its name begins with. */
  private static Mast of(FrameType head, Dice dice) {
    String country = head.name().substring(0, head.name().indexOf('-') + 1);
    List<Box> boxes = new ArrayList<>();
    for (FrameType type : Catalogue.builtIn().types()) {
      if (type.indicator().isEmpty() || !type.name().startsWith(country)) {
        continue;
      }
      VectorByte shows = type.indicator().get().shows();
      boolean announces =
          shows == VectorByte.SPEED_ANNOUNCEMENT || shows == VectorByte.DIRECTION_ANNOUNCEMENT;
      boolean digits = type.indicator().get().showsDigits();
      boolean suits = announces ? head.role() != FrameRole.MAIN : canStop(head);
      if (suits && boxes.size() < 2 && dice.chance(digits ? 0.35 : 0.1)) {
        List<String> texts =
            Stream.generate(
                    () -> digits ? "" + dice.whole(3, 12) : "" + (char) dice.whole('A', 'Z'))
                .distinct()
                .limit(2)
                .toList();
        boxes.add(new Box(type, !announces, texts));
      }
    }
    boxes.sort(Comparator.comparing(box -> !box.above));
    return new Mast(head, boxes);
  }

  private static boolean canStop(FrameType head) {
    return head.role() == FrameRole.MAIN || head.role() == FrameRole.COMBINED;
  }

  boolean canStop() {
    return canStop(head);
  }

  /** The same head with no indicators. */
  Mast bare() {
    return new Mast(head, List.of());
  }

  /** The height of the head's top that puts the lowest frame's bottom at that height. */
  double topM(double bottomM) {
    return Dice.rounded(
        bottomM
            + head.heightM()
            + boxes.stream()
                .filter(box -> !box.above)
                .mapToDouble(box -> box.type.heightM())
                .sum());
  }

  /** Its entry in a scenario's line. */
  Map<String, Object> entry(String id, String track, double atM, double rightM, double topM) {
    Map<String, Object> entry =
        Draft.map(
            "id",
            id,
            "track",
            track,
            "at_m",
            atM,
            "type",
            head.name(),
            "right_m",
            rightM,
            "height_m",
            topM);
    for (boolean above : List.of(true, false)) {
      List<Map<String, Object>> side =
          boxes.stream()
              .filter(box -> box.above == above)
              .map(box -> Draft.map("type", box.type.name(), "texts", box.texts))
              .toList();
      if (!side.isEmpty()) {
        entry.put(above ? "above" : "below", side);
      }
    }
    return entry;
  }

  /** A random aspect that lets a train pass. */
  Aspect passable(Dice dice) {
    return dice.of(head.aspects().stream().filter(Mast::lets).toList());
  }

  /** A random one that does not; of a distant signal, its most restrictive. */
  Aspect restrictive(Dice dice) {
    List<Aspect> stops = head.aspects().stream().filter(it -> !lets(it)).toList();
    return stops.isEmpty() ? head.aspects().get(0) : dice.of(stops);
  }

  /** The least restrictive, which a catalogue lists last. */
  Aspect clear() {
    return head.aspects().get(head.aspects().size() - 1);
  }

  /** A random aspect with another vector. */
  Aspect other(Aspect than, Dice dice) {
    return dice.of(
        head.aspects().stream().filter(it -> !it.vector().equals(than.vector())).toList());
  }

  /** What a scenario calls the aspect, with random indicators beside a proceed. */
  List<String> showing(Aspect aspect, Dice dice) {
    List<String> names = new ArrayList<>(List.of(aspect.name()));
    boolean proceed = AspectMeaning.of(aspect.vector()).authority() == Authority.PROCEED;
    boxes.forEach(
        box -> names.add(proceed && dice.chance(0.65) ? dice.of(box.texts) : Indicator.DARK));
    return names;
  }

  static boolean lets(Aspect aspect) {
    return AspectMeaning.of(aspect.vector()).blocks() > 0;
  }
}
