package lineside.maps.engineering;

import java.util.List;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.VirtualMessage;

/**
 * The main message of a VIP that does not exist, which puts a train that is already under way into
 * Full Supervision.
 *
 * @param authorityM the distance to the first main signal, or to the end of the track
 */
public record AssumedStart(GroupId group, List<Bits> telegrams, double authorityM) {
  /** Copies the list. */
  public AssumedStart {
    telegrams = List.copyOf(telegrams);
  }

  /** The message, as if the VIP were crossed at that time. */
  public VirtualMessage message(double timeS) {
    return new VirtualMessage(timeS, group.nidC(), group.nidBg(), false, telegrams);
  }
}
