package lineside.etcs.language;

import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.NID_VBCMK;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import lineside.etcs.language.PacketType.Medium;
import lineside.etcs.language.Problem.Kind;

/** The rules of Subset-026 8.4 on which packets may stand together. */
public final class Composition {
  /** Packets that may come any number of times (8.4.1.4.1, 8.4.1.4.6 to 8.4.1.4.8). */
  private static final Set<Integer> REPEATABLE = Set.of(0, 44, 145, 200, 254);

  private static final int NON_REVOCABLE = 255;

  private Composition() {}

  /**
   * What is wrong with the telegrams of one balise group as a whole message. Give only one of two
   * duplicated telegrams (8.4.1.6).
   */
  public static List<Problem> ofGroup(List<Telegram> telegrams) {
    List<Packet> packets = new ArrayList<>();
    for (Telegram telegram : telegrams) {
      for (Packet packet : telegram.packets()) {
        // 8.4.1.4.4: each telegram may have its own packet 136, if they all say the same.
        if (packet.number() != 136 || !packets.contains(packet)) {
          packets.add(packet);
        }
      }
    }
    List<Problem> problems = repeats(packets);
    problems.addAll(brakingValuesAlone(packets));
    return List.copyOf(problems);
  }

  static List<Problem> onMedium(List<Packet> packets, Medium medium) {
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < packets.size(); i++) {
      Packet packet = packets.get(i);
      if (!packet.type().media().contains(medium)) {
        String sender = medium.name().toLowerCase(Locale.ROOT);
        problems.add(problem(Kind.MISPLACED_PACKET, packet, "a " + sender + " cannot send it"));
      } else if (i > 0 && packet.isKnown() && (packet.number() == 0 || packet.number() == 200)) {
        problems.add(problem(Kind.MISPLACED_PACKET, packet, "it must come first (8.4.2.3)"));
      }
    }
    return problems;
  }

  static List<Problem> inMessage(List<Packet> packets, MessageType type) {
    List<Problem> problems = new ArrayList<>();
    Set<Integer> allowed = new HashSet<>(type.optional());
    for (Set<Integer> alternatives : type.required()) {
      allowed.addAll(alternatives);
      Set<Integer> present = new HashSet<>();
      for (Packet packet : packets) {
        if (alternatives.contains(packet.number())) {
          present.add(packet.number());
        }
      }
      if (present.size() != 1) {
        String detail =
            "message " + type.number() + " needs one packet of " + new TreeSet<>(alternatives);
        problems.add(
            new Problem(present.isEmpty() ? Kind.MISSING_PACKET : Kind.REPEATED_PACKET, detail));
      }
    }
    for (Packet packet : packets) {
      // 3.17.3.11 c) excuses an unknown packet only in a message that takes optional ones.
      if (packet.isKnown() ? !allowed.contains(packet.number()) : type.optional().isEmpty()) {
        problems.add(
            problem(
                Kind.MISPLACED_PACKET, packet, "message " + type.number() + " cannot carry it"));
      }
    }
    problems.addAll(brakingValuesAlone(packets));
    return problems;
  }

  static List<Problem> repeats(List<Packet> packets) {
    List<Problem> problems = new ArrayList<>();
    for (int i = 1; i < packets.size(); i++) {
      for (Packet earlier : packets.subList(0, i)) {
        if (clash(earlier, packets.get(i))) {
          problems.add(problem(Kind.REPEATED_PACKET, packets.get(i), "it may come only once"));
          break;
        }
      }
    }
    return problems;
  }

  private static boolean clash(Packet one, Packet other) {
    if (one.number() != other.number() || !one.isKnown()) {
      return false;
    }
    if (one.flow() == Flow.TO_TRACK) {
      return one.number() != 44;
    }
    if (REPEATABLE.contains(one.number())
        || !(bothValid(one, other, Direction.NOMINAL)
            || bothValid(one, other, Direction.REVERSE))) {
      return false;
    }
    return switch (one.number()) {
      case 6 -> same(one, other, NID_VBCMK) && same(one, other, NID_C);
      case 65 -> same(one, other, NID_TSR) && one.get(NID_TSR) != NON_REVOCABLE;
      case 66 -> same(one, other, NID_TSR);
      case 88 -> same(one, other, NID_LX);
      default -> true;
    };
  }

  /** 6.5.1.7.5. */
  private static List<Problem> brakingValuesAlone(List<Packet> packets) {
    boolean braking = false;
    boolean national = false;
    for (Packet packet : packets) {
      braking |= packet.number() == 203 && packet.isKnown();
      national |= packet.number() == 3;
    }
    return braking && !national
        ? List.of(new Problem(Kind.MISSING_PACKET, "packet 203 needs packet 3"))
        : List.of();
  }

  private static boolean bothValid(Packet one, Packet other, Direction direction) {
    return one.isValidFor(direction) && other.isValidFor(direction);
  }

  private static boolean same(Packet one, Packet other, Variable variable) {
    return one.raw(variable) == other.raw(variable);
  }

  private static Problem problem(Kind kind, Packet packet, String what) {
    return new Problem(kind, "packet " + packet.number() + ": " + what);
  }
}
