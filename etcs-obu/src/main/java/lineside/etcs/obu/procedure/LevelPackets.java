package lineside.etcs.obu.procedure;

import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVELTR;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.position.Location;

/** Selects a level from the table of priority in packets 41 and 46 (5.10.2, 5.10.3.14). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
public final class LevelPackets {
  private LevelPackets() {}

  /** Whether packet 41 is to be carried out at once. */
  public static boolean isImmediate(Packet order) {
    return order.isSpecial(D_LEVELTR);
  }

  /** Packet 41. In infill, "now" means at the group that it stands for. */
  public static LevelOrder order(
      Packet packet, Location origin, boolean infill, Set<Level> available) {
    Fields selected = select(packet, available);
    Optional<Location> border =
        isImmediate(packet)
            ? Optional.of(origin).filter(unused -> infill)
            : Optional.of(origin.plus(packet.metres(D_LEVELTR)));
    return new LevelOrder(level(selected), border, selected.metres(L_ACKLEVELTR));
  }

  /** Packet 46; empty if the present level is one of those listed. */
  public static Optional<LevelOrder> conditional(Packet packet, Level now, Set<Level> available) {
    return packet.sequence(M_LEVELTR).stream().anyMatch(element -> level(element) == now)
        ? Optional.empty()
        : Optional.of(new LevelOrder(level(select(packet, available)), Optional.empty(), 0));
  }

  /** 5.10.2.4, 5.10.2.7. */
  private static Fields select(Packet packet, Set<Level> available) {
    List<Fields> table = packet.sequence(M_LEVELTR);
    return table.stream()
        .filter(element -> available.contains(level(element)))
        .findFirst()
        .orElse(table.get(table.size() - 1));
  }

  private static Level level(Fields element) {
    return Level.values()[element.get(M_LEVELTR)];
  }
}
