package lineside.maps;

import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.signalling.VirtualPoint;

/**
 * A virtual information point (TAURO 7.4). It applies in one direction only, and its NID_VIP is the
 * NID_BG of its telegrams.
 */
public record Vip(
    String id,
    int nidC,
    int nidVip,
    TrackPosition position,
    Optional<LightSignal> signal,
    Telegrams telegrams)
    implements InformationPoint, VirtualPoint {

  /** The map's whole entry for a point that the converter names. */
  public static Vip of(VirtualPoint point) {
    return (Vip) point;
  }

  @Override
  public GroupId group() {
    return new GroupId(nidC, nidVip);
  }

  @Override
  public Vip with(Telegrams other) {
    return new Vip(id, nidC, nidVip, position, signal, other);
  }
}
