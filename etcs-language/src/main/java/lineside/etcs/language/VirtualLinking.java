package lineside.etcs.language;

import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.N_ITER;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Hybrid linking (TAURO 11.5.1): a packet 44 that says which groups of the packet 5 beside it are
 * VIPs. An on-board that does not know it skips it.
 */
public final class VirtualLinking {
  /** The user number of the packet. It is our own choice: none has been assigned (7.3.1.3). */
  public static final int USER = 511;

  private static final int FORMAT = 1;
  private static final int FORMAT_BITS = 4;
  private static final int COUNT_BITS = 6;
  private static final int COUNTRY_BITS = 10;
  private static final int GROUP_BITS = 14;

  private VirtualLinking() {}

  /** The packet that marks these groups as virtual. */
  public static Packet packet(Direction direction, List<GroupId> virtual) {
    if (virtual.size() >> COUNT_BITS != 0) {
      throw new IllegalArgumentException("at most 63 groups fit, not " + virtual.size());
    }
    Bits.Writer data = Bits.writer().add(FORMAT, FORMAT_BITS).add(virtual.size(), COUNT_BITS);
    int country = -1;
    for (GroupId group : virtual) {
      data.add(group.nidC() != country);
      if (group.nidC() != country) {
        country = group.nidC();
        data.add(country, COUNTRY_BITS);
      }
      data.add(group.nidBg(), GROUP_BITS);
    }
    return Packet.toTrain(
        44, new Values().direction(direction).set(NID_XUSER, USER).otherData(data.toBits()));
  }

  /** The groups that a packet marks as virtual; empty if it is any other packet, or malformed. */
  public static Optional<List<GroupId>> read(Packet packet) {
    if (packet.flow() != Flow.TO_TRAIN || packet.number() != 44 || packet.get(NID_XUSER) != USER) {
      return Optional.empty();
    }
    BitSource data = new BitSource(packet.otherData());
    try {
      if (data.next(M_VERSION, FORMAT_BITS) != FORMAT) {
        return Optional.empty();
      }
      List<GroupId> groups = new ArrayList<>();
      int country = -1;
      for (long left = data.next(N_ITER, COUNT_BITS); left > 0; left--) {
        if (data.next(Q_NEWCOUNTRY, 1) == 1) {
          country = (int) data.next(NID_C, COUNTRY_BITS);
        } else if (country < 0) {
          return Optional.empty();
        }
        groups.add(new GroupId(country, (int) data.next(NID_BG, GROUP_BITS)));
      }
      return data.remaining() == 0 ? Optional.of(List.copyOf(groups)) : Optional.empty();
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }
}
