package lineside.etcs.obu.internal.cycle.trackside;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Filter;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.linking.Link;
import org.jspecify.annotations.Nullable;

/** Information that is given in advance for a signal ahead (3.6.2.3, 3.8.4.6, 3.9). */
final class Infill {
  private final Unit unit;
  private final Acceptance acceptance;
  private @Nullable Latest latest;

  Infill(Unit unit, Acceptance acceptance) {
    this.unit = unit;
    this.acceptance = acceptance;
  }

  /** The infill part of a passed group's message; timers start at its first balise. */
  void fromPassedGroup(GroupId sender, Content content, double timersS) {
    content.infillFor().ifPresent(signal -> evaluate(sender, signal, content.infill(), timersS));
  }

  /**
   * A virtual infill message. Its timers start on reception like those from a loop (3.8.4.6.5 b).
   * One that is stale, or was overtaken on its way, counts only if it says stop.
   */
  void fromVirtualGroup(GroupId vip, Content content, double seenS) {
    GroupId signal = content.infillFor().orElse(vip);
    // What stands before packet 136 counts from the VIP itself, which may be a distant signal's.
    List<Packet> packets = new ArrayList<>(signal.equals(vip) ? content.own() : List.of());
    packets.addAll(content.infill());
    boolean overtaken = latest != null && latest.signal().equals(signal) && seenS < latest.seenS();
    if (!overtaken && unit.isRecent(seenS)) {
      latest = new Latest(signal, seenS);
    } else if (packets.stream().noneMatch(Storage::ordersStop)) {
      unit.reject(Optional.of(vip), Rejection.UNTIMELY, "stale, or later infill has been used");
      return;
    }
    evaluate(vip, signal, packets, unit.timeS);
  }

  private void evaluate(GroupId sender, GroupId signal, List<Packet> packets, double timersS) {
    Optional<Link> link = unit.linking.find(signal);
    if (!Filter.takesInfill(unit.mode)) {
      unit.reject(Optional.of(sender), Rejection.INFILL_IN_THIS_MODE, unit.mode.name());
    } else if (link.isEmpty()) {
      unit.reject(Optional.of(sender), Rejection.NOT_ANNOUNCED, "infill for " + signal);
    } else if (!isReached(link.get())) {
      unit.reject(Optional.of(sender), Rejection.INFILL_BEYOND_AUTHORITY, "infill for " + signal);
    } else {
      Origin origin = new Origin(signal, link.get().location(), timersS, true, false);
      acceptance.evaluate(InformationSet.of(origin, packets));
    }
  }

  /** Joining infill to an authority that ends before its signal would grant the gap unseen. */
  private boolean isReached(Link signal) {
    return unit.authority
        .current()
        .filter(ma -> !signal.location().isBeyond(ma.end().plus(signal.accuracyM())))
        .isPresent();
  }

  private record Latest(GroupId signal, double seenS) {}
}
