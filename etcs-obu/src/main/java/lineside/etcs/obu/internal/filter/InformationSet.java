package lineside.etcs.obu.internal.filter;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.diagnosis.InformationKind;

/**
 * The part of a message that shares one origin (4.8.5.2.1).
 *
 * @param packets all packets of that part, with those that only accompany another
 */
public record InformationSet(Origin origin, List<Information> items, List<Packet> packets) {

  /** All the information in some packets. */
  public static InformationSet of(Origin origin, List<Packet> packets) {
    List<Information> items = packets.stream().flatMap(p -> Information.in(p).stream()).toList();
    return new InformationSet(origin, items, List.copyOf(packets));
  }

  /** This set with only some of its information. */
  public InformationSet with(List<Information> some) {
    return new InformationSet(origin, List.copyOf(some), packets);
  }

  /** The packet with this NID_PACKET. */
  public Optional<Packet> packet(int number) {
    return packets.stream().filter(packet -> packet.number() == number).findFirst();
  }

  /** The first information of a kind. */
  public Optional<Information> find(InformationKind kind) {
    return items.stream().filter(item -> item.kind() == kind).findFirst();
  }
}
