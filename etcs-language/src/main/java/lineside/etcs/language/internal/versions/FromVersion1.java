package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.M_TRACKCONDBC;
import static lineside.etcs.language.Variable.NC_CDDIFF;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.Q_CONFTEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTREPORT;
import static lineside.etcs.language.Variable.Q_TRACKINIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Field;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Variable;

/** Turns what a version 1 trackside sends into version 2.1 (6.6.3.2, 6.6.3.3). */
public final class FromVersion1 {
  /**
   * What the translation of packet 3 depends on.
   *
   * @param operated the version that the on-board operates when it takes the information
   * @param senderNidC the country of the group or LRBG, for national values that list none
   * @param nationalValues the version 2 packet 3 in force, whose values are kept where version 1
   *     has none; empty while the defaults apply
   */
  public record Context(SystemVersion operated, int senderNidC, Optional<Packet> nationalValues) {}

  /** Note 3: NC_CDDIFF for each NC_DIFF of version 1. 9 to 11 are the other categories. */
  private static final int[] CANT_DEFICIENCY = {9, 0, 1, 2, 3, 4, 5, 7, 10, -1, -1, -1, 8, 6};

  private static final int FIRST_OTHER_CATEGORY = 9;

  /** Note 5: the highest M_AXLELOAD, in half tonnes, and its M_AXLELOADCAT. Above them is E4. */
  private static final int[][] AXLE_LOAD = {{32, 0}, {34, 1}, {36, 2}, {40, 4}, {45, 7}};

  private static final int CATEGORY_E4 = 11;
  private static final int SPARE_Q_DIFF = 3;
  private static final int UNKNOWN_LRBG = 0xFFFFFF;
  private static final long NO_DIGITS = 0xFFFFFFFFL;

  /** Notes 15 and 17 to 19. */
  private static final Map<Integer, Integer> RENUMBERED = Map.of(200, 0, 206, 68, 207, 70, 239, 39);

  private FromVersion1() {}

  /**
   * The packets of one whole message (all telegrams of a balise group), in order, as version 2.1.
   * Packets that 6.6.3.2.3 rejects are left out. Packets of version 2 pass unchanged.
   */
  public static List<Packet> packets(List<Packet> message, Context context) {
    List<Packet> translated = new ArrayList<>();
    for (Packet packet : message) {
      if (packet.version().x() != 1) {
        translated.add(packet);
      } else if (packet.isKnown() && !isSuperseded(packet, message)) {
        translate(packet, message, context).ifPresent(translated::add);
      }
    }
    return List.copyOf(translated);
  }

  /** A radio message to the train as version 2.1. One of version 2 passes unchanged. */
  public static RadioMessage message(RadioMessage message, Context context) {
    if (message.version().x() != 1) {
      return message;
    }
    int number = message.number();
    List<Field> header = new ArrayList<>();
    for (Field field : message.flat()) {
      boolean noLrbg = field.variable() == NID_LRBG && (number == 40 || number == 41);
      header.add(noLrbg ? new Field(NID_LRBG, UNKNOWN_LRBG) : field);
      if (field.variable() == Q_SCALE && (number == 15 || number == 34)) {
        header.add(new Field(D_REF, 0));
      }
    }
    return RadioMessage.of(SystemVersion.V2_1, header, packets(message.packets(), context));
  }

  /** Notes 9 and 11 to 13: packets 206, 207 and 239 replace 68, 70 and 39. */
  private static boolean isSuperseded(Packet packet, List<Packet> message) {
    return message.stream()
        .filter(other -> other.version().x() == 1)
        .anyMatch(other -> RENUMBERED.getOrDefault(other.number(), -1) == packet.number());
  }

  private static Optional<Packet> translate(Packet packet, List<Packet> message, Context context) {
    return switch (packet.number()) {
      case 3 -> Optional.of(NationalValuesTranslation.of(packet, message, context));
      case 39 -> Traction.change(packet);
      case 44 -> outsideData(packet);
      case 70 -> Traction.suitability(packet);
      case 76, 203 -> Optional.empty();
      // Version 2 has no value for an unknown train number.
      case 140 -> packet.raw(NID_OPERATIONAL) == NO_DIGITS ? Optional.empty() : byField(packet);
      default -> byField(packet);
    };
  }

  private static Optional<Packet> byField(Packet packet) {
    List<Field> fields = new ArrayList<>();
    for (Field field : packet.flat()) {
      fields.addAll(translate(field, packet.number()));
    }
    return Optional.of(Packet.of(Flow.TO_TRAIN, SystemVersion.V2_1, fields, Bits.EMPTY));
  }

  private static List<Field> translate(Field field, int packet) {
    long value = field.value();
    return switch (field.variable()) {
      case NID_PACKET -> one(NID_PACKET, RENUMBERED.getOrDefault(packet, packet));
      case Q_DIR, L_PACKET -> packet == 200 ? List.of() : List.of(field); // note 15
      case NC_DIFF -> category((int) value); // note 3
      case Q_TRACKINIT -> // note 4
          packet == 51 && value == 1 ? List.of(field, new Field(D_TRACKINIT, 0)) : List.of(field);
      case M_AXLELOAD -> one(M_AXLELOADCAT, axleLoadCategory(value)); // note 5
      case Q_TEXTCONFIRM -> // note 6
          value == 0
              ? List.of(field)
              : List.of(field, new Field(Q_CONFTEXTDISPLAY, 0), new Field(Q_TEXTREPORT, 0));
      case L_ACKMAMODE -> List.of(field, new Field(Q_MAMODE, 1)); // note 7
      case M_TRACKCOND -> one(M_TRACKCOND, value <= 2 ? 0 : value); // note 8
      case NID_OPERATIONAL -> one(NID_OPERATIONAL, leftAdjusted(value)); // note 10
      case M_POSITION -> one(M_POSITION, value == 0xFFFFF ? 0xFFFFFF : value); // note 14
      case M_TRACKCONDBC -> one(M_TRACKCOND, value); // note 17
      default -> List.of(field);
    };
  }

  /** The bits stay as they are, but version 2 reads NID_NTC from them for national systems. */
  private static Optional<Packet> outsideData(Packet packet) {
    return Packet.decode(packet.bits(), Flow.TO_TRAIN, SystemVersion.V2_1).toOptional();
  }

  private static List<Field> category(int old) {
    if (old >= CANT_DEFICIENCY.length) {
      return one(Q_DIFF, SPARE_Q_DIFF);
    }
    return CANT_DEFICIENCY[old] >= 0
        ? List.of(new Field(Q_DIFF, 0), new Field(NC_CDDIFF, CANT_DEFICIENCY[old]))
        : List.of(new Field(Q_DIFF, 1), new Field(NC_DIFF, old - FIRST_OTHER_CATEGORY));
  }

  private static int axleLoadCategory(long halfTonnes) {
    for (int[] row : AXLE_LOAD) {
      if (halfTonnes <= row[0]) {
        return row[1];
      }
    }
    return CATEGORY_E4;
  }

  private static long leftAdjusted(long digits) {
    String significant = String.format(Locale.ROOT, "%08X", digits).replace("F", "");
    return Long.parseLong(significant + "F".repeat(8 - significant.length()), 16);
  }

  private static List<Field> one(Variable variable, long value) {
    return List.of(new Field(variable, value));
  }
}
