package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_NTC;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Level;

/** Selects a level from the table of priority in packets 41 and 46 (5.10.2, 5.10.3.14). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
public final class LevelPackets {
  private LevelPackets() {}

  /** Which levels the train has the means for (5.10.2.4.1). */
  public interface Availability {
    /** NID_NTC matters for level NTC only. */
    boolean offers(Level level, int nidNtc);
  }

  /** Whether packet 41 is to be carried out at once. */
  public static boolean isImmediate(Packet order) {
    return order.isSpecial(D_LEVELTR);
  }

  /** Packet 41. In infill, "now" means at the group that it stands for. */
  public static LevelOrder order(
      Packet packet, Location origin, boolean infill, Availability available) {
    Fields selected = select(packet, available);
    Optional<Location> border =
        isImmediate(packet)
            ? Optional.of(origin).filter(unused -> infill)
            : Optional.of(origin.plus(packet.metres(D_LEVELTR)));
    return new LevelOrder(level(selected), nidNtc(selected), border, selected.metres(L_ACKLEVELTR));
  }

  /** Packet 46; empty if the present level is one of those listed. */
  public static Optional<LevelOrder> conditional(
      Packet packet, Level now, int nidNtc, Availability available) {
    return lists(packet, now, nidNtc)
        ? Optional.empty()
        : Optional.of(immediate(select(packet, available)));
  }

  static boolean lists(Packet table, Level level, int nidNtc) {
    return table.sequence(M_LEVELTR).stream()
        .anyMatch(element -> immediate(element).leadsTo(level, nidNtc));
  }

  private static LevelOrder immediate(Fields element) {
    return new LevelOrder(level(element), nidNtc(element), Optional.empty(), 0);
  }

  private static int nidNtc(Fields element) {
    return element.find(NID_NTC).orElse(0);
  }

  /** 5.10.2.4, 5.10.2.7. */
  private static Fields select(Packet packet, Availability available) {
    List<Fields> table = packet.sequence(M_LEVELTR);
    return table.stream()
        .filter(element -> available.offers(level(element), nidNtc(element)))
        .findFirst()
        .orElse(table.get(table.size() - 1));
  }

  private static Level level(Fields element) {
    return Level.values()[element.get(M_LEVELTR)];
  }
}
