package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_REVERSE;
import static lineside.etcs.language.Variable.D_STARTREVERSE;
import static lineside.etcs.language.Variable.L_REVERSEAREA;
import static lineside.etcs.language.Variable.V_REVERSE;

import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import org.jspecify.annotations.Nullable;

/** Where the train may begin to reverse, and how far and fast it may then go (3.15.4). */
public final class Reversing {
  private @Nullable Area area;
  private @Nullable Location reference;
  private @Nullable Packet limits;
  private boolean overpassed;
  private boolean entered;
  private boolean left;

  private record Area(Location from, Location to) {}

  /** Takes packet 138. Its end is the reference, however it is shortened later (3.15.4.2.1). */
  public void acceptArea(Packet packet, Location origin) {
    Location from = origin.plus(packet.metres(D_STARTREVERSE));
    Location to = from.plus(packet.metres(L_REVERSEAREA));
    area = new Area(from, to);
    reference = to;
    entered = false;
    left = false;
  }

  /** Takes packet 139 (3.15.4.3). */
  public void acceptLimits(Packet packet) {
    limits = packet;
  }

  /** Follows the train. Setting back or a relocation takes nothing back (A.3.5.1). */
  public void advance(Front front) {
    if (area != null) {
      entered |= front.estimatedM() >= area.from().estimatedM();
      left |= front.estimatedM() > area.to().estimatedM();
    }
  }

  /** Whether the train may reverse once it stands (3.15.4.4). */
  public boolean permits() {
    return area != null && limits != null && entered && !left;
  }

  /** The ceiling speed. */
  public double speedMps() {
    return limits == null ? 0 : limits.mps(V_REVERSE);
  }

  /** How much further the front end may go back; negative beyond the limit, and maybe infinite. */
  public double remainingM(Front front) {
    return reference == null || limits == null
        ? 0
        : front.estimatedM() - (reference.estimatedM() - limits.metres(D_REVERSE));
  }

  /** Whether the distance has just been overpassed, or is overpassed further (4.4.18.1.4). */
  public boolean callsForBrake(Front front, boolean movingBack) {
    boolean before = overpassed;
    overpassed = remainingM(front) < 0;
    return overpassed && (movingBack || !before);
  }

  /** 4.10. */
  public void clear() {
    area = null;
    reference = null;
    limits = null;
    overpassed = false;
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    if (area != null) {
      area = area.from().isBeyond(limit) ? null : new Area(area.from(), area.to().orNearer(limit));
    }
  }
}
