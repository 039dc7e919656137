package lineside.app.train;

import static lineside.etcs.obu.internal.Speed.mps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.NormalServiceBrake;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.files.Node;

/** The {@code brakes} of a train file. */
final class BrakeSection {
  /** The confidence levels in the order of M_NVEBCL (Subset-026 7.5.1.75.1). */
  private static final List<Double> CONFIDENCE_PERCENT =
      List.of(50.0, 90.0, 99.0, 99.9, 99.99, 99.999, 99.9999, 99.99999, 99.999999, 99.9999999);

  /** Subset-026 3.13.2.2.3.1.2. */
  private static final int MAX_STEPS = 7;

  private final Set<SpecialBrake> emergencyBrakes;
  private final Set<SpecialBrake> serviceBrakes;

  BrakeSection(Equipment equipment) {
    emergencyBrakes = equipment.forEmergencyBrake(EnumSet.allOf(SpecialBrake.class));
    serviceBrakes = equipment.forServiceBrake(EnumSet.allOf(SpecialBrake.class));
  }

  /** Makes a value that checks itself, and blames a place in the file if it is refused. */
  static <T> T checked(Node place, Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }

  Brakes read(Node node, Optional<Brakes> base) {
    if (!node.isPresent() && base.isPresent()) {
      return base.get();
    }
    node.allowOnly(
        "position", "percentage", "emergency", "service", "service_build_up", "normal_service");
    BrakePosition position =
        node.has("position") || base.isEmpty()
            ? node.get("position").choice(BrakePosition.class)
            : base.get().position();
    Optional<BrakingModels> models =
        node.has("emergency") || node.has("service")
            ? Optional.of(
                new BrakingModels(
                    byCombination(node.get("emergency"), emergencyBrakes, BrakeSection::emergency),
                    byCombination(node.get("service"), serviceBrakes, BrakeSection::service)))
            : Optional.empty();
    // A percentage overrides the models, so the base's must not come with them.
    OptionalDouble inherited =
        base.isPresent() && models.isEmpty() ? base.get().percentage() : OptionalDouble.empty();
    OptionalDouble percentage =
        node.has("percentage")
            ? OptionalDouble.of(node.get("percentage").numberIn(10, 250))
            : inherited;
    Optional<NormalServiceBrake> normal =
        optional(node.get("normal_service")).map(BrakeSection::normal);
    Optional<ByCombination<Double>> buildUp =
        optional(node.get("service_build_up"))
            .map(list -> byCombination(list, serviceBrakes, BrakeSection::buildUpOnly));
    return checked(node, () -> new Brakes(position, percentage, models, normal, buildUp));
  }

  private static Optional<Node> optional(Node node) {
    return Optional.of(node).filter(Node::isPresent);
  }

  private static <T> ByCombination<T> byCombination(
      Node node, Set<SpecialBrake> connected, Function<Node, T> reader) {
    List<ByCombination.Entry<T>> entries = new ArrayList<>();
    for (Node item : node.isObject() ? List.of(node) : node.items()) {
      Set<SpecialBrake> brakes = EnumSet.noneOf(SpecialBrake.class);
      for (Node name : item.get("with").itemsOrNone()) {
        SpecialBrake brake = name.choice(SpecialBrake.class);
        if (!connected.contains(brake)) {
          throw name.error(
              "would never be used; let "
                  + EquipmentSection.key(brake)
                  + " affect this brake under equipment.special_brakes");
        }
        brakes.add(brake);
      }
      entries.add(new ByCombination.Entry<>(brakes, reader.apply(item)));
    }
    return checked(node, () -> new ByCombination<>(entries));
  }

  private static EmergencyBrake emergency(Node node) {
    node.allowOnly("with", "deceleration_mps2", "build_up_s", "kdry", "kdry_by_confidence", "kwet");
    return new EmergencyBrake(
        deceleration(node.get("deceleration_mps2")),
        dryFactors(node),
        steps(node.get("kwet"), 0.01, 1),
        buildUpS(node));
  }

  /**
   * A level that is not listed takes the factors of the next higher one, which is the safe side.
   */
  private static List<StepFunction> dryFactors(Node brake) {
    Node list = brake.get("kdry_by_confidence");
    if (!list.isPresent()) {
      return Collections.nCopies(
          EmergencyBrake.CONFIDENCE_LEVELS, steps(brake.get("kdry"), 0.01, 1.55));
    }
    if (brake.has("kdry")) {
      throw list.error("give either this or kdry, not both");
    }
    TreeMap<Double, StepFunction> given = new TreeMap<>();
    for (Node item : list.items()) {
      item.allowOnly("percent", "kdry");
      double percent = item.get("percent").number();
      if (!CONFIDENCE_PERCENT.contains(percent) || given.containsKey(percent)) {
        throw item.get("percent").error("expected each of " + CONFIDENCE_PERCENT + " at most once");
      }
      given.put(percent, steps(item.get("kdry"), 0.01, 1.55));
    }
    List<StepFunction> factors = new ArrayList<>();
    for (double percent : CONFIDENCE_PERCENT) {
      Map.Entry<Double, StepFunction> next = given.ceilingEntry(percent);
      if (next == null) {
        throw list.error("needs the highest level, percent: 99.9999999");
      }
      factors.add(next.getValue());
    }
    return factors;
  }

  private static ServiceBrake service(Node node) {
    node.allowOnly("with", "deceleration_mps2", "build_up_s");
    return new ServiceBrake(deceleration(node.get("deceleration_mps2")), buildUpS(node));
  }

  private static double buildUpOnly(Node node) {
    node.allowOnly("with", "build_up_s");
    return buildUpS(node);
  }

  private static double buildUpS(Node brake) {
    return brake.get("build_up_s").numberIn(0, 120);
  }

  private static NormalServiceBrake normal(Node node) {
    node.allowOnly("in_p", "in_g", "kn_uphill_mps2", "kn_downhill_mps2");
    Node inG = node.get("in_g");
    Node inP = node.has("in_p") || !inG.isPresent() ? node.get("in_p") : inG;
    Function<String, StepFunction> kn =
        key -> node.has(key) ? steps(node.get(key), 0, 10) : StepFunction.constant(0);
    return new NormalServiceBrake(
        normalModels(inP),
        normalModels(inG.isPresent() ? inG : inP),
        kn.apply("kn_uphill_mps2"),
        kn.apply("kn_downhill_mps2"));
  }

  private static NormalServiceBrake.Models normalModels(Node node) {
    if (node.has("deceleration_mps2")) {
      node.allowOnly("deceleration_mps2");
      return NormalServiceBrake.Models.always(deceleration(node.get("deceleration_mps2")));
    }
    node.allowOnly(
        "deceleration_mps2",
        "weak_mps2",
        "a_sb01_mps2",
        "medium_mps2",
        "a_sb12_mps2",
        "strong_mps2");
    double lowerMps2 = node.get("a_sb01_mps2").numberIn(0, 5);
    return new NormalServiceBrake.Models(
        deceleration(node.get("weak_mps2")),
        lowerMps2,
        deceleration(node.get("medium_mps2")),
        node.get("a_sb12_mps2").numberIn(lowerMps2, 5),
        deceleration(node.get("strong_mps2")));
  }

  private static StepFunction deceleration(Node node) {
    return steps(node, 0.01, 5);
  }

  /** One number for every speed, or a list of steps. */
  private static StepFunction steps(Node node, double min, double max) {
    if (!node.isList()) {
      return StepFunction.constant(node.numberIn(min, max));
    }
    List<Node> items = node.items();
    if (items.isEmpty() || items.size() > MAX_STEPS) {
      throw node.error("has " + items.size() + " steps; give 1 to " + MAX_STEPS);
    }
    items.forEach(item -> item.allowOnly("above_kmh", "value"));
    if (items.get(0).get("above_kmh").number(0) != 0) {
      throw items.get(0).get("above_kmh").error("the first step begins at 0");
    }
    StepFunction steps = StepFunction.constant(items.get(0).get("value").numberIn(min, max));
    for (Node item : items.subList(1, items.size())) {
      StepFunction before = steps;
      Node limit = item.get("above_kmh");
      steps =
          checked(
              limit,
              () ->
                  before.above(mps(limit.numberIn(0, 600)), item.get("value").numberIn(min, max)));
    }
    return steps;
  }
}
