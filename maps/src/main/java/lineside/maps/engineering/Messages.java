package lineside.maps.engineering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.maps.StoredTelegram;
import lineside.signalling.aspect.SignalVector;

/**
 * Lays packets out as telegrams, as in TAURO's figure 42: those that serve every aspect first, and
 * the aspect's own last.
 */
final class Messages {
  /** The header of Subset-026 8.4.2.1, and packet 255. */
  private static final int FRAMING_BITS = 50 + 8;

  /** M_MCOUNT has special meanings from here on. */
  private static final int MESSAGE_COUNTS = 253;

  private final GroupId group;
  private final List<Packet> lead;

  /**
   * Messages of one point.
   *
   * @param lead what starts each telegram: packet 136 in infill (8.4.1.4.4), else nothing
   */
  Messages(GroupId group, List<Packet> lead) {
    this.group = group;
    this.lead = lead;
  }

  /** One message that is the same for every aspect, in no fewer than so many telegrams. */
  List<StoredTelegram> fixed(List<Packet> packets, int minTelegrams) {
    List<List<Packet>> parts = spread(packets);
    while (parts.size() < minTelegrams) {
      parts.add(List.of());
    }
    return common(StoredTelegram.Use.FIXED, List.of(), parts, parts.size());
  }

  /** The telegrams for crossing, or for infill, with one for each group of aspects. */
  List<StoredTelegram> byAspect(
      StoredTelegram.Use use, List<Packet> shared, Map<List<Packet>, List<SignalVector>> own) {
    List<List<Packet>> parts = spread(shared);
    int size = parts.size() + 1;
    List<SignalVector> all = own.values().stream().flatMap(List::stream).toList();
    List<StoredTelegram> telegrams =
        use == StoredTelegram.Use.MAIN
            ? common(StoredTelegram.Use.FIXED, List.of(), parts, size)
            : common(use, all, parts, size);
    int count = 0;
    for (Map.Entry<List<Packet>, List<SignalVector>> entry : own.entrySet()) {
      Telegram.Builder telegram = telegram(size - 1, size, entry.getKey());
      Bits bits = telegram.messageCount(count++ % MESSAGE_COUNTS).build().bits();
      telegrams.add(new StoredTelegram(use, size - 1, entry.getValue(), bits));
    }
    return telegrams;
  }

  private List<StoredTelegram> common(
      StoredTelegram.Use use, List<SignalVector> aspects, List<List<Packet>> parts, int size) {
    List<StoredTelegram> telegrams = new ArrayList<>();
    for (int nPig = 0; nPig < parts.size(); nPig++) {
      Bits bits = telegram(nPig, size, parts.get(nPig)).build().bits();
      telegrams.add(new StoredTelegram(use, nPig, aspects, bits));
    }
    return telegrams;
  }

  private Telegram.Builder telegram(int nPig, int size, List<Packet> packets) {
    return Telegram.builder(group)
        .position(nPig, size)
        .addAll(packets.isEmpty() ? List.of() : lead)
        .addAll(packets);
  }

  /** Fills one telegram after another, keeping the packets' order. */
  private List<List<Packet>> spread(List<Packet> packets) {
    int roomBits =
        Telegram.LONG_BITS - FRAMING_BITS - lead.stream().mapToInt(it -> it.bits().length()).sum();
    List<List<Packet>> parts = new ArrayList<>();
    int freeBits = 0;
    for (Packet packet : packets) {
      if (packet.bits().length() > freeBits) {
        parts.add(new ArrayList<>());
        freeBits = roomBits;
      }
      parts.get(parts.size() - 1).add(packet);
      freeBits -= packet.bits().length();
    }
    return parts;
  }
}
