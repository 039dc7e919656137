package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.mode.Level;
import org.jspecify.annotations.Nullable;

/** The table of priority of the area that the train is in (5.10.2.8, 5.10.3.14.4). */
public final class SupportedLevels {
  private @Nullable Packet announced;
  private @Nullable Packet inForce;

  /** Takes the table of packet 41 or 46, for the area beyond its border. */
  public void announce(Packet order) {
    announced = order;
  }

  /** The train is in the area that was announced last. */
  public void enter() {
    inForce = announced;
  }

  /** The table in force, to be kept through power-off. */
  public Optional<Packet> table() {
    return Optional.ofNullable(inForce);
  }

  /** Whether the driver may select a level; any, while no table is known (3.18.4.2.5). */
  public boolean permits(Level level, int nidNtc) {
    return inForce == null || LevelPackets.lists(inForce, level, nidNtc);
  }
}
