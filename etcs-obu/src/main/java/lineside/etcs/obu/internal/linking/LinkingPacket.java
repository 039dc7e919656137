package lineside.etcs.obu.internal.linking;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.VirtualLinking;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.internal.position.Location;

/** Reads packet 5, together with the packet 44 that marks groups as virtual (TAURO 11.5.1). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
public final class LinkingPacket {
  private LinkingPacket() {}

  /** The links, counted from {@code origin} and starting in the country {@code nidC}. */
  public static List<Link> read(Packet linking, List<Packet> message, Location origin, int nidC) {
    Set<GroupId> virtual = new HashSet<>();
    message.forEach(packet -> VirtualLinking.read(packet).ifPresent(virtual::addAll));
    List<Link> links = new ArrayList<>();
    Location location = origin;
    int country = nidC;
    for (Fields element : linking.sequence(D_LINK)) {
      GroupId id = element.group(country);
      country = id.nidC();
      location = location.plus(element.metres(D_LINK));
      links.add(
          new Link(
              id,
              location,
              element.metres(Q_LOCACC),
              element.flag(Q_LINKORIENTATION) ? Orientation.NOMINAL : Orientation.REVERSE,
              Reaction.values()[element.get(Q_LINKREACTION)],
              virtual.contains(id)));
    }
    return links;
  }
}
