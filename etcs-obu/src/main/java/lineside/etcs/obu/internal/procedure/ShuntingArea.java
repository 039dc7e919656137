package lineside.etcs.obu.internal.procedure;

import java.util.OptionalDouble;
import java.util.Set;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.national.NationalValues;
import org.jspecify.annotations.Nullable;

/** What trackside allows in Shunting: the groups that may be passed, and the speed (4.4.8.1.1). */
public final class ShuntingArea {
  private @Nullable Set<GroupId> groups;
  private OptionalDouble speedMps = OptionalDouble.empty();

  /** Takes packet 49 from a group in this country. */
  public void acceptGroups(Packet list, int nidC) {
    groups = GroupList.read(list, nidC);
  }

  /** Without a list, every group may be passed. */
  public void deleteGroups() {
    groups = null;
  }

  /** Whether this group may be passed. */
  public boolean permits(GroupId group) {
    return groups == null || groups.contains(group);
  }

  /** Keeps the mode profile's speed, since the profile is deleted on entry (3.11.7.1.1). */
  public void enter(OptionalDouble profileSpeedMps) {
    speedMps = profileSpeedMps;
  }

  /** The ceiling speed. */
  public double speedMps(NationalValues national) {
    return speedMps.orElse(national.speeds().shuntingMps());
  }
}
