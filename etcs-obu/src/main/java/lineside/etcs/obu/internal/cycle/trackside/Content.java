package lineside.etcs.obu.internal.cycle.trackside;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.internal.versions.FromVersion1;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.internal.balise.GroupMessage;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Information;

/**
 * The packets of a message that hold for the train's orientation, in system version 2.
 *
 * @param own those that refer to the sending group
 * @param infill those that follow a packet 136 in their telegram (8.4.1.4.4)
 * @param infillFor the group that packet 136 names
 */
record Content(List<Packet> own, List<Packet> infill, Optional<GroupId> infillFor) {
  private static final int INFILL_REFERENCE = 136;

  static Content of(GroupMessage message, Optional<Orientation> orientation, Unit unit) {
    return of(
        message.telegrams().stream().map(Telegram::packets).toList(),
        message.id().nidC(),
        orientation,
        unit);
  }

  static Content of(
      List<List<Packet>> telegrams, int nidC, Optional<Orientation> orientation, Unit unit) {
    List<Packet> own = new ArrayList<>();
    List<Packet> infill = new ArrayList<>();
    Optional<GroupId> infillFor = Optional.empty();
    for (List<Packet> telegram : telegrams) {
      List<Packet> part = own;
      for (Packet packet : telegram) {
        // A national system may know a single balise's direction by its own means (3.6.3.1.4.1).
        boolean national = orientation.isEmpty() && Information.isForNationalSystem(packet);
        if (!packet.isKnown() || !(national || Orientation.isValid(packet, orientation))) {
          continue;
        }
        if (packet.number() == INFILL_REFERENCE) {
          infillFor = Optional.of(packet.group(nidC));
          part = infill;
        } else {
          part.add(packet);
        }
      }
    }
    FromVersion1.Context context =
        new FromVersion1.Context(unit.operatedVersion, nidC, unit.nationalValues.packet());
    return new Content(
        FromVersion1.packets(own, context), FromVersion1.packets(infill, context), infillFor);
  }
}
