package lineside.signalling;

/** A virtual information point (VIP, TAURO 7.4), as the Digital Map names it. */
public interface VirtualPoint {
  /** The map's id, which is also that of its signal if it has one. */
  String id();

  /** The country or region. */
  int nidC();

  /** Its number on C39 and C26, and the NID_BG of its telegrams. */
  int nidVip();
}
