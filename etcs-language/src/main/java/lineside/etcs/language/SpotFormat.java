package lineside.etcs.language;

import static lineside.etcs.language.Variable.M_DUP;
import static lineside.etcs.language.Variable.M_MCOUNT;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.N_PIG;
import static lineside.etcs.language.Variable.N_TOTAL;
import static lineside.etcs.language.Variable.Q_LINK;
import static lineside.etcs.language.Variable.Q_MEDIA;
import static lineside.etcs.language.Variable.Q_UPDOWN;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.language.PacketType.Medium;

/** What balise telegrams (8.4.2) and loop messages (8.4.3) share: a header, packets, packet 255. */
enum SpotFormat {
  BALISE(Medium.BALISE, 0),
  LOOP(Medium.LOOP, 1);

  /** The parts of a telegram or loop message. */
  record Parts(Fields header, List<Packet> packets, Bits unread) {}

  private static final List<Layout> START = Layout.of(Q_UPDOWN, M_VERSION, Q_MEDIA);
  private static final List<Layout> BALISE_HEADER =
      Layout.of(START, N_PIG, N_TOTAL, M_DUP, M_MCOUNT, NID_C, NID_BG, Q_LINK);
  private static final List<Layout> LOOP_HEADER = Layout.of(START, NID_C, NID_LOOP);

  private final Medium medium;
  private final int media;

  SpotFormat(Medium medium, int media) {
    this.medium = medium;
    this.media = media;
  }

  List<Layout> header() {
    return this == BALISE ? BALISE_HEADER : LOOP_HEADER;
  }

  Parts read(Bits bits) {
    Fields start = Walk.of(START, new BitSource(bits), SystemVersion.V2_1);
    if (start.get(Q_MEDIA) != media) {
      throw new Unreadable(
          Refusal.WRONG_MEDIUM, "Q_MEDIA says that it comes from a " + start.meaning(Q_MEDIA));
    }
    SystemVersion version = SystemVersion.of(start.get(M_VERSION));
    BitSource source = new BitSource(bits);
    Fields header = Walk.of(header(), source, version);
    if (!version.isSupported()) {
      return new Parts(header, List.of(), source.take("the rest", source.remaining()));
    }
    List<Packet> packets = new ArrayList<>();
    while (source.peek("the next packet or packet 255", 8) != Packet.END) {
      packets.add(Packet.read(source, Flow.TO_TRAIN, version));
    }
    return new Parts(header, packets, Bits.EMPTY);
  }

  Parts build(Fields header, List<Packet> packets, Bits unread) {
    SystemVersion version = header.version();
    List<Packet> carried = new ArrayList<>();
    for (Packet packet : packets) {
      if (packet.number() == Packet.END) {
        throw new IllegalArgumentException("packet 255 can only stand at the end");
      }
      carried.add(version.isSupported() ? packet.in(Flow.TO_TRAIN, version) : packet);
    }
    if (version.isSupported()) {
      if (unread.length() > 0) {
        throw new IllegalArgumentException("there is no place for other data in the header");
      }
      return new Parts(header, carried, unread);
    }
    if (unread.length() > 0 && packets.isEmpty()) {
      return new Parts(header, List.of(), unread);
    }
    Bits.Writer rest = Bits.writer().add(unread);
    carried.forEach(packet -> rest.add(packet.bits()));
    return new Parts(header, List.of(), rest.add(Packet.END, 8).toBits());
  }

  /** What follows the packets. */
  static Bits end(Message message) {
    return message.version().isSupported()
        ? Bits.writer().add(Packet.END, 8).toBits()
        : message.unread();
  }

  List<Problem> problems(Message message) {
    if (!message.version().isSupported()) {
      String detail = "header: M_VERSION is " + message.version() + ", so the packets are not read";
      return List.of(new Problem(Problem.Kind.UNSUPPORTED_VERSION, detail));
    }
    List<Problem> problems = message.valueProblems();
    if (!message.flag(Q_UPDOWN)) {
      problems.add(new Problem(Problem.Kind.DOWN_LINK, "header: Q_UPDOWN is 0, train to track"));
    }
    problems.addAll(Composition.onMedium(message.packets(), medium));
    problems.addAll(Composition.repeats(message.packets()));
    return List.copyOf(problems);
  }
}
