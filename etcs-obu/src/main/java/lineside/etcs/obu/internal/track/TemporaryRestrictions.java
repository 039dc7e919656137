package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.NID_TSR;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Location;

/** The temporary speed restrictions, independent of each other, and their default gradient. */
public final class TemporaryRestrictions {
  private final List<TemporaryRestriction> stored = new ArrayList<>();
  private OptionalDouble defaultGradientPermille = OptionalDouble.empty();

  public List<TemporaryRestriction> all() {
    return List.copyOf(stored);
  }

  /** Takes packet 65 (3.11.5.7, 3.11.5.9). A repeated infill must not fill the store. */
  public void accept(Packet packet, Location origin) {
    TemporaryRestriction next = TrackPackets.temporaryRestriction(packet, origin);
    stored.removeIf(old -> old.answersTo(next.id()) || old.equals(next));
    stored.add(next);
  }

  /** Takes packet 66 (3.11.5.5). */
  public void revoke(Packet packet) {
    stored.removeIf(old -> old.answersTo(packet.get(NID_TSR)));
  }

  /** 4.10. */
  public void clear() {
    stored.clear();
  }

  /** The gradient for a restriction where no profile is known (3.11.12.5). */
  public OptionalDouble defaultGradientPermille() {
    return defaultGradientPermille;
  }

  /** Takes packet 141 (3.11.12.6). */
  public void acceptDefaultGradient(Packet packet) {
    defaultGradientPermille = OptionalDouble.of(TrackPackets.permille(packet, G_TSR));
  }

  /** 4.10. */
  public void clearDefaultGradient() {
    defaultGradientPermille = OptionalDouble.empty();
  }

  void forgetBefore(double positionM) {
    stored.removeIf(old -> old.to().againstMinM() < positionM);
  }
}
