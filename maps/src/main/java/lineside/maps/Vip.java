package lineside.maps;

import java.util.Optional;
import lineside.etcs.language.GroupId;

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
    implements InformationPoint {

  @Override
  public GroupId group() {
    return new GroupId(nidC, nidVip);
  }

  @Override
  public Vip with(Telegrams other) {
    return new Vip(id, nidC, nidVip, position, signal, other);
  }
}
