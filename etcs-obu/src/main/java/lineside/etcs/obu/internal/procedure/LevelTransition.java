package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import org.jspecify.annotations.Nullable;

/** The one pending level transition and its acknowledgement (5.10.1, 5.10.4). */
public final class LevelTransition {
  private @Nullable LevelOrder order;
  private boolean asked;
  private boolean requested;
  private double switchedS = Double.POSITIVE_INFINITY;

  /** The level that has been ordered and not yet entered. */
  public Optional<Level> announced() {
    return Optional.ofNullable(order).map(LevelOrder::level);
  }

  /** Where a national system is announced to take over. */
  public Optional<Location> borderOf(int nidNtc) {
    return Optional.ofNullable(order)
        .filter(o -> o.leadsTo(Level.NTC, nidNtc))
        .flatMap(LevelOrder::border);
  }

  /** Whether the stored order waits for a place. */
  public boolean hasBorder() {
    return order != null && order.border().isPresent();
  }

  /** Takes an order in place of the stored one (5.10.1.6). */
  public void order(LevelOrder next) {
    if (order == null || !order.leadsTo(next.level(), next.nidNtc())) {
      delete();
    }
    order = next;
  }

  /** 4.10. A request for a transition already made stays. */
  public void delete() {
    order = null;
    asked = false;
    requested &= Double.isFinite(switchedS);
  }

  /** The level to switch to now, if any (5.10.1.5); asks for the acknowledgement on the way. */
  public Optional<LevelOrder> supervise(
      double timeS, Front front, Level level, int nidNtc, Mode mode) {
    LevelOrder pending = order;
    if (pending == null || mode == Mode.SH || mode == Mode.PS) { // 4.4.8.1.5
      return Optional.empty();
    }
    Location border = pending.border().orElse(null);
    boolean due = border == null || front.estimatedM() >= border.estimatedM();
    boolean near =
        border != null
            && mode != Mode.SB // 5.10.4.1.2
            && front.maxSafeM() >= border.againstMaxM() - pending.acknowledgementM();
    if ((due || near)
        && !asked
        && !pending.leadsTo(level, nidNtc)
        && needsAcknowledgement(level, pending.level(), mode)) {
      asked = true;
      requested = true;
    }
    if (!due) {
      return Optional.empty();
    }
    switchedS = requested ? Math.min(switchedS, timeS) : Double.POSITIVE_INFINITY;
    order = null;
    asked = false;
    return Optional.of(pending);
  }

  /** Whether the driver is being asked. */
  public boolean isRequested() {
    return requested;
  }

  /** When the level changed without an acknowledgement; infinite otherwise (5.10.4.2). */
  public double unacknowledgedSinceS() {
    return switchedS;
  }

  /** 5.10.4.3. */
  public void acknowledge() {
    requested = false;
    switchedS = Double.POSITIVE_INFINITY;
  }

  /** The table of 5.10.4.4, and 5.10.4.1.1. */
  private static boolean needsAcknowledgement(Level from, Level to, Mode mode) {
    boolean listed = from == Level.NTC || !to.isEquipped();
    return listed && mode != Mode.NL && mode != Mode.SL;
  }
}
