package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.NID_BG;

import java.util.HashSet;
import java.util.Set;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;

/** Reads the lists of balise groups in packets 49 and 63. */
public final class GroupList {
  private GroupList() {}

  /** The groups, starting in the country {@code nidC}. */
  public static Set<GroupId> read(Packet list, int nidC) {
    Set<GroupId> listed = new HashSet<>();
    int country = nidC;
    for (Fields element : list.iterations(NID_BG)) {
      GroupId id = element.group(country);
      country = id.nidC();
      listed.add(id);
    }
    return listed;
  }
}
