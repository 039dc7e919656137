package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_MESSAGE;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.NID_MESSAGE;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A Euroradio message in either direction (8.4.4). It does not state its system version: that was
 * agreed when the session began, and the caller gives it.
 */
public final class RadioMessage extends Message {
  private final MessageType type;

  private RadioMessage(MessageType type, Fields header, List<Packet> packets) {
    super(header, packets);
    this.type = type;
  }

  /** Reads a message that fills the bits exactly, up to its padding to a whole byte. */
  public static Decoded<RadioMessage> decode(Bits bits, SystemVersion version) {
    try {
      return Decoded.of(read(new BitSource(bits), version));
    } catch (Unreadable e) {
      return e.refusal();
    }
  }

  /** Builds a message of version 2.1. L_MESSAGE is computed, and M_ACK is 0 unless set. */
  public static RadioMessage of(int number, Values header, Packet... packets) {
    return of(number, SystemVersion.V2_1, header, List.of(packets));
  }

  /** Builds a message. Its packets must have been built for the same X. */
  public static RadioMessage of(
      int number, SystemVersion version, Values header, List<Packet> packets) {
    MessageType type = type(number, version);
    Map<Variable, Long> defaults = Map.of(NID_MESSAGE, (long) number, L_MESSAGE, 0L, M_ACK, 0L);
    return measured(type, ValueSource.build(type.header(), header, version, defaults), packets);
  }

  /** Builds a message from its header in transmission order. L_MESSAGE is computed afresh. */
  public static RadioMessage of(SystemVersion version, List<Field> header, List<Packet> packets) {
    if (header.isEmpty() || header.get(0).variable() != NID_MESSAGE) {
      throw new IllegalArgumentException("a radio message starts with NID_MESSAGE");
    }
    MessageType type = type(header.get(0).value(), version);
    return measured(type, ListSource.build(type.header(), header, version), packets);
  }

  static MessageType type(long number, SystemVersion version) {
    return MessageTypes.find(number, version)
        .orElseThrow(() -> new IllegalArgumentException(unknown(number, version)));
  }

  private static String unknown(long number, SystemVersion version) {
    return "NID_MESSAGE " + number + " is spare in version " + version;
  }

  private static RadioMessage read(BitSource source, SystemVersion version) {
    long number = source.peek("NID_MESSAGE", 8);
    MessageType type = MessageTypes.find(number, version).orElse(null);
    if (type == null) {
      throw new Unreadable(Refusal.UNKNOWN_MESSAGE, unknown(number, version));
    }
    long stated = source.peek("L_MESSAGE", 18) & 0x3FF;
    int bytes = (source.remaining() + 7) / Byte.SIZE;
    if (stated != bytes) {
      throw new Unreadable(
          Refusal.WRONG_MESSAGE_LENGTH,
          "L_MESSAGE is " + stated + ", but the message has " + bytes + " bytes");
    }
    Fields header = Walk.of(type.header(), source, version);
    List<Packet> packets = new ArrayList<>();
    // Surplus zero bytes would otherwise read as packet 0, and hide the wrong length.
    while (source.remaining() >= Byte.SIZE && !source.restIsZero()) {
      packets.add(Packet.read(source, type.flow(), version));
    }
    int used = (source.position() + 7) / Byte.SIZE;
    if (used != stated) {
      throw new Unreadable(
          Refusal.WRONG_MESSAGE_LENGTH,
          "L_MESSAGE is " + stated + ", but its contents take " + used + " bytes");
    }
    return new RadioMessage(type, header, packets);
  }

  private static RadioMessage measured(MessageType type, Fields header, List<Packet> packets) {
    List<Packet> carried = new ArrayList<>();
    for (Packet packet : packets) {
      carried.add(packet.in(type.flow(), header.version()));
    }
    int bytes = new RadioMessage(type, header, carried).bits().length() / Byte.SIZE;
    return new RadioMessage(type, header.with(L_MESSAGE, bytes), carried);
  }

  /** NID_MESSAGE. */
  public int number() {
    return type.number();
  }

  /** The way it travels. */
  public Flow flow() {
    return type.flow();
  }

  /** The second T_TRAIN of messages that answer another: the time stamp of that one. */
  public OptionalLong answeredTimeStamp() {
    List<Fields> stamps = split(T_TRAIN);
    return stamps.size() > 1 ? OptionalLong.of(stamps.get(1).raw(T_TRAIN)) : OptionalLong.empty();
  }

  /** The message, padded with zeros to whole bytes (8.4.4.5). */
  @Override
  public Bits bits() {
    return Bits.ofBytes(super.bits().toBytes());
  }

  @Override
  public String title() {
    return "message " + number() + ", " + type.title();
  }

  @Override
  public List<Problem> problems() {
    List<Problem> problems = valueProblems();
    problems.addAll(Composition.inMessage(packets(), type));
    problems.addAll(Composition.repeats(packets()));
    return List.copyOf(problems);
  }
}
