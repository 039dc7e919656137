package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.Q_DIR;

import java.util.List;
import java.util.Map;

/** A packet of Subset-026 7.4. Its variables are read through {@link Fields}. */
public final class Packet extends Fields {
  /** NID_PACKET of the packet that ends a telegram. */
  static final int END = 255;

  private final Flow flow;
  private final PacketType type;
  private final Bits otherData;

  private Packet(Flow flow, PacketType type, Fields fields, Bits otherData) {
    super(fields);
    this.flow = flow;
    this.type = type;
    this.otherData = otherData;
  }

  /** Builds a track-to-train packet of version 2.1. Q_DIR is nominal unless set. */
  public static Packet toTrain(int number, Values values) {
    return of(Flow.TO_TRAIN, number, SystemVersion.V2_1, values);
  }

  /** Builds a train-to-track packet of version 2.1. */
  public static Packet toTrack(int number, Values values) {
    return of(Flow.TO_TRACK, number, SystemVersion.V2_1, values);
  }

  /** Builds a packet from named values. Spare values are allowed, so that faults can be staged. */
  public static Packet of(Flow flow, int number, SystemVersion version, Values values) {
    PacketType type = PacketType.of(flow, number, version);
    Map<Variable, Long> defaults =
        Map.of(NID_PACKET, (long) number, L_PACKET, 0L, Q_DIR, (long) Direction.NOMINAL.raw());
    try {
      Fields fields = ValueSource.build(type.layout(), values, version, defaults);
      return measured(flow, type, fields, values.otherData());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("packet " + number + ": " + e.getMessage(), e);
    }
  }

  /** Builds a packet from its variables in transmission order. L_PACKET is computed afresh. */
  public static Packet of(Flow flow, SystemVersion version, List<Field> fields, Bits otherData) {
    if (fields.isEmpty() || fields.get(0).variable() != NID_PACKET) {
      throw new IllegalArgumentException("a packet starts with NID_PACKET");
    }
    long number = fields.get(0).value();
    PacketType type = PacketType.of(flow, (int) number, version);
    try {
      return measured(flow, type, ListSource.build(type.layout(), fields, version), otherData);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("packet " + number + ": " + e.getMessage(), e);
    }
  }

  /** Reads the packet at the start of the bits, and ignores what follows it. */
  public static Decoded<Packet> decode(Bits bits, Flow flow, SystemVersion version) {
    try {
      return Decoded.of(read(new BitSource(bits), flow, version));
    } catch (Unreadable e) {
      return e.refusal();
    }
  }

  static Packet read(BitSource source, Flow flow, SystemVersion version) {
    int start = source.position();
    PacketType type = PacketType.of(flow, (int) source.peek("NID_PACKET", 8), version);
    try {
      Fields fields = Walk.of(type.layout(), source, version);
      int length = source.position() - start;
      int stated = fields.find(L_PACKET).orElse(length);
      if (type.open() ? stated < length : stated != length) {
        throw new Unreadable(
            Refusal.WRONG_PACKET_LENGTH,
            "L_PACKET is " + stated + ", but its variables take " + length + " bits");
      }
      return new Packet(flow, type, fields, source.take("its data", stated - length));
    } catch (Unreadable e) {
      throw e.within("packet " + type.number() + " at bit " + start);
    }
  }

  private static Packet measured(Flow flow, PacketType type, Fields fields, Bits otherData) {
    if (!type.open() && otherData.length() > 0) {
      throw new IllegalArgumentException("there is no place for other data");
    }
    int length = fields.bits().length() + otherData.length();
    return new Packet(
        flow, type, fields.has(L_PACKET) ? fields.with(L_PACKET, length) : fields, otherData);
  }

  /** NID_PACKET. */
  public int number() {
    return type.number();
  }

  /** What the packet is for, in a few words. */
  public String title() {
    return type.title();
  }

  /** The way it travels. */
  public Flow flow() {
    return flow;
  }

  /** Whether its version defines it. An unknown packet has a header and {@link #otherData}. */
  public boolean isKnown() {
    return PacketType.find(flow, number(), version()).isPresent();
  }

  /** Whether Q_DIR covers a direction. A packet without Q_DIR is valid for all. */
  public boolean isValidFor(Direction direction) {
    int valid = find(Q_DIR).orElse(Direction.BOTH.raw());
    return valid == Direction.BOTH.raw() || valid == direction.raw();
  }

  /** The bits after the variables of packet 44 or of an unknown packet. */
  public Bits otherData() {
    return otherData;
  }

  /** Its spare values, and its being unknown unless the version excuses that (3.17.3.11). */
  public List<Problem> problems() {
    String place = "packet " + number();
    if (isKnown()) {
      return List.copyOf(spareValues(place));
    }
    String detail = place + ": NID_PACKET is spare in version " + version();
    return version().isLaterCompatible()
        ? List.of()
        : List.of(new Problem(Problem.Kind.UNKNOWN_PACKET, detail));
  }

  @Override
  public Bits bits() {
    return super.bits().concat(otherData);
  }

  PacketType type() {
    return type;
  }

  /** The same packet as a message of a compatible version carries it. */
  Packet in(Flow expected, SystemVersion other) {
    if (flow != expected || other.x() != version().x()) {
      throw new IllegalArgumentException(
          "packet %s was built as %s in version %s, but its message is %s in version %s"
              .formatted(number(), flow, version(), expected, other));
    }
    return other.equals(version()) ? this : of(flow, other, flat(), otherData);
  }
}
