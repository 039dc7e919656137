package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.NID_C;

import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.national.NationalValuesPacket;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.train.Cab;
import org.jspecify.annotations.Nullable;

/** The national values in force, and the set that waits for its location (3.18.2). */
public final class NationalValuesStore {
  private NationalValues values = NationalValues.DEFAULT;
  private @Nullable Packet inForce;
  private @Nullable Announced announced;

  public NationalValues values() {
    return values;
  }

  /** The packet that gave the values in force; empty while the defaults apply. */
  public Optional<Packet> packet() {
    return Optional.ofNullable(inForce);
  }

  /** Takes packet 3 (3.18.2.3, 3.18.2.9). In infill, "now" means at the group it stands for. */
  public void accept(Packet packet, Location origin, boolean infill) {
    announced = null;
    if (!packet.isSpecial(D_VALIDNV)) {
      announced = new Announced(packet, origin.plus(packet.metres(D_VALIDNV)));
    } else if (infill) {
      announced = new Announced(packet, origin);
    } else {
      apply(packet);
    }
  }

  /** Falls back to the defaults if the values are not for this group's country (3.18.2.5). */
  public void enterCountry(int nidC) {
    if (inForce != null
        && inForce.sequence(NID_C).stream().noneMatch(country -> country.get(NID_C) == nidC)) {
      inForce = null;
      values = NationalValues.DEFAULT;
    }
  }

  /** Applies the announced set once the estimated front end reaches its location (3.6.4.6). */
  public void advance(Front front, Cab orientation) {
    if (announced != null
        && announced.from().orientation() == orientation
        && front.estimatedM() >= announced.from().estimatedM()) {
      apply(announced.packet());
      announced = null;
    }
  }

  /** 4.10. */
  public void deleteAnnounced() {
    announced = null;
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    if (announced != null && announced.from().isBeyond(limit)) {
      announced = null;
    }
  }

  /** Puts a set in force at once, wherever it was to begin (3.18.2.7). */
  public void apply(Packet packet) {
    values = NationalValuesPacket.read(packet);
    inForce = packet;
  }

  private record Announced(Packet packet, Location from) {}
}
