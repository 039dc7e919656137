package lineside.etcs.obu.radio;

import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_RIU;

import lineside.etcs.language.Packet;

/**
 * Whom to call (3.5.3.5, 3.5.3.6).
 *
 * @param number NID_RADIO, raw
 */
public record Contact(Peer peer, long number) {
  /** The value of NID_RADIO that stands for the on-board's short number (3.5.3.15). */
  public static final long SHORT_NUMBER = -1;

  /** The contact that packet 42, 131, 133 or 143 names. */
  public static Contact in(Packet order) {
    int nidC = order.get(NID_C);
    Peer peer =
        order.has(NID_RBC)
            ? Peer.rbc(nidC, order.get(NID_RBC))
            : Peer.infillUnit(nidC, order.get(NID_RIU));
    return new Contact(peer, order.raw(NID_RADIO));
  }

  /** Whether this stands for the last known RBC (3.5.3.13). */
  public boolean meansLastKnown() {
    return peer.isRbc() && peer.id() == Peer.ANY_RBC.id();
  }
}
