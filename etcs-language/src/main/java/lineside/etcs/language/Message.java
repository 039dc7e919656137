package lineside.etcs.language;

import java.util.List;
import java.util.Optional;

/**
 * A header and packets (8.4.1.1): a balise telegram, a loop message or a radio message. The methods
 * of {@link Fields} read the header.
 */
public abstract sealed class Message extends Fields permits Telegram, LoopMessage, RadioMessage {
  private final List<Packet> packets;

  Message(Fields header, List<Packet> packets) {
    super(header);
    this.packets = List.copyOf(packets);
  }

  /** The packets in transmission order, without the packet 255 that ends a telegram. */
  public List<Packet> packets() {
    return packets;
  }

  /** The first packet with this number. */
  public Optional<Packet> packet(int number) {
    return packets.stream().filter(packet -> packet.number() == number).findFirst();
  }

  /** What it is, in a few words. */
  public abstract String title();

  /** Everything in it that the language does not allow. */
  public abstract List<Problem> problems();

  /** Whether it respects the language, so that an on-board may use it (3.16.1.1 a). */
  public boolean isConsistent() {
    return problems().isEmpty();
  }

  /** The bits after the header of an unsupported version, which cannot be read as packets. */
  public Bits unread() {
    return Bits.EMPTY;
  }

  @Override
  public Bits bits() {
    Bits.Writer out = Bits.writer().add(super.bits());
    for (Packet packet : packets) {
      out.add(packet.bits());
    }
    return out.toBits();
  }

  List<Problem> valueProblems() {
    List<Problem> problems = spareValues("header");
    for (Packet packet : packets) {
      problems.addAll(packet.problems());
    }
    return problems;
  }

  @Override
  public String toString() {
    return super.toString() + packets;
  }
}
