package lineside.app.train;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.obu.train.Equipment;
import lineside.etcs.obu.train.PressureFeedback;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.files.Node;

/** The {@code equipment} of a train file. */
final class EquipmentSection {
  private enum Gauge {
    NONE,
    BRAKE_PIPE,
    BRAKE_CYLINDER
  }

  private EquipmentSection() {}

  static Equipment read(Node node) {
    if (!node.isPresent()) {
      return Equipment.STANDARD;
    }
    node.allowOnly(
        "service_brake_command",
        "traction_cut_off_command",
        "feedback",
        "k1",
        "special_brakes",
        "additional_brake_counts");
    Node special = node.get("special_brakes");
    return BrakeSection.checked(
        special,
        () ->
            new Equipment(
                node.get("service_brake_command").bool(true),
                node.get("traction_cut_off_command").bool(true),
                feedback(node),
                specialBrakes(special),
                node.get("additional_brake_counts").bool(false)));
  }

  private static Optional<PressureFeedback> feedback(Node node) {
    return switch (node.has("feedback") ? node.get("feedback").choice(Gauge.class) : Gauge.NONE) {
      case NONE -> Optional.empty();
      case BRAKE_PIPE -> Optional.of(new PressureFeedback.BrakePipe());
      case BRAKE_CYLINDER ->
          Optional.of(new PressureFeedback.BrakeCylinder(node.get("k1").numberIn(1, 5)));
    };
  }

  private static Map<SpecialBrake, SpecialBrake.Influence> specialBrakes(Node node) {
    if (node.isPresent()) {
      node.allowOnly(
          Stream.of(SpecialBrake.values()).map(EquipmentSection::key).toArray(String[]::new));
    }
    Map<SpecialBrake, SpecialBrake.Influence> brakes = new EnumMap<>(SpecialBrake.class);
    for (SpecialBrake brake : SpecialBrake.values()) {
      if (node.has(key(brake))) {
        brakes.put(brake, node.get(key(brake)).choice(SpecialBrake.Influence.class));
      }
    }
    return brakes;
  }

  static String key(SpecialBrake brake) {
    return brake.name().toLowerCase(Locale.ROOT);
  }
}
