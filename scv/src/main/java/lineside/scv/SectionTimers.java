package lineside.scv;

import java.util.List;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Field;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Variable;

/**
 * The on-board starts section timers when the VIP is crossed, but the aspect is older than that. So
 * the timers are shortened by its age (TAURO 12.1.4.2).
 */
final class SectionTimers {
  private static final int MOVEMENT_AUTHORITY = 12;
  private static final int INFINITE = 1023;

  /** Subset-026 8.4.2.1. */
  private static final int HEADER_BITS = 50;

  private static final int END_OF_INFORMATION = 255;

  private SectionTimers() {}

  static Bits shortened(Bits telegramBits, double ageS) {
    List<Packet> packets =
        Telegram.decode(telegramBits).toOptional().map(Telegram::packets).orElse(List.of());
    if (ageS <= 0 || packets.stream().noneMatch(SectionTimers::hasTimer)) {
      return telegramBits;
    }
    long seconds = (long) Math.ceil(ageS);
    Bits.Writer out = Bits.writer().add(telegramBits.slice(0, HEADER_BITS));
    for (Packet packet : packets) {
      out.add(hasTimer(packet) ? shortened(packet, seconds).bits() : packet.bits());
    }
    return out.add(END_OF_INFORMATION, 8).toBits();
  }

  private static Packet shortened(Packet packet, long seconds) {
    List<Field> fields =
        packet.flat().stream()
            .map(f -> isTimer(f) ? new Field(f.variable(), Math.max(0, f.value() - seconds)) : f)
            .toList();
    return Packet.of(packet.flow(), packet.version(), fields, packet.otherData());
  }

  private static boolean hasTimer(Packet packet) {
    return packet.number() == MOVEMENT_AUTHORITY
        && packet.flat().stream().anyMatch(SectionTimers::isTimer);
  }

  private static boolean isTimer(Field field) {
    return field.variable() == Variable.T_SECTIONTIMER && field.value() != INFINITE;
  }
}
