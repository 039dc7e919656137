package lineside.etcs.language;

import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_MESSAGE;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.Q_MEDIA;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds a message from its variables in transmission order, as a decoder lists them. L_PACKET,
 * L_MESSAGE and packet 255 may be left out; lengths that are given are computed afresh.
 */
public final class FieldList {
  /** The header or one packet. */
  private static final class Part {
    final List<Field> fields = new ArrayList<>();
    Bits otherData = Bits.EMPTY;
  }

  private final List<Part> parts = new ArrayList<>(List.of(new Part()));

  /** No variables yet. */
  public FieldList() {}

  /** Appends a variable. NID_PACKET starts the next packet. */
  public FieldList add(Variable variable, long raw) {
    if (variable == NID_PACKET) {
      parts.add(new Part());
    }
    if (last().otherData.length() > 0) {
      throw new IllegalArgumentException(variable + " cannot follow other data");
    }
    last().fields.add(new Field(variable, raw));
    return this;
  }

  /** Appends bits that ETCS does not interpret. */
  public FieldList addOtherData(Bits bits) {
    last().otherData = last().otherData.concat(bits);
    return this;
  }

  /** Whether the list starts as a radio message does. */
  public boolean isRadio() {
    List<Field> header = parts.get(0).fields;
    return !header.isEmpty() && header.get(0).variable() == NID_MESSAGE;
  }

  /** The balise telegram or loop message, as Q_MEDIA says. */
  public Message toTelegramOrLoop() {
    Part first = parts.get(0);
    long rawVersion = inHeader(M_VERSION);
    if (rawVersion >>> 7 != 0) {
      throw new IllegalArgumentException("M_VERSION holds 0 to 127, not " + rawVersion);
    }
    SystemVersion version = SystemVersion.of((int) rawVersion);
    SpotFormat format = inHeader(Q_MEDIA) == 1 ? SpotFormat.LOOP : SpotFormat.BALISE;
    Fields header = ListSource.build(format.header(), first.fields, version);
    List<Packet> packets = packets(Flow.TO_TRAIN, version);
    if (!packets.isEmpty() && packets.get(packets.size() - 1).number() == Packet.END) {
      packets.remove(packets.size() - 1);
    }
    SpotFormat.Parts built = format.build(header, packets, first.otherData);
    return format == SpotFormat.LOOP ? new LoopMessage(built) : new Telegram(built);
  }

  /** The radio message, in a system version. */
  public RadioMessage toRadio(SystemVersion version) {
    if (parts.get(0).otherData.length() > 0) {
      throw new IllegalArgumentException("there is no place for other data in the header");
    }
    Flow flow = RadioMessage.type(inHeader(NID_MESSAGE), version).flow();
    return RadioMessage.of(version, parts.get(0).fields, packets(flow, version));
  }

  private List<Packet> packets(Flow flow, SystemVersion version) {
    List<Packet> packets = new ArrayList<>();
    for (Part part : parts.subList(1, parts.size())) {
      packets.add(Packet.of(flow, version, part.fields, part.otherData));
    }
    return packets;
  }

  private long inHeader(Variable variable) {
    for (Field field : parts.get(0).fields) {
      if (field.variable() == variable) {
        return field.value();
      }
    }
    throw new IllegalArgumentException(variable + " is missing from the header");
  }

  private Part last() {
    return parts.get(parts.size() - 1);
  }
}
