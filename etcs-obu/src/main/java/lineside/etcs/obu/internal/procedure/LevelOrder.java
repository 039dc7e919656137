package lineside.etcs.obu.internal.procedure;

import java.util.Optional;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Level;

/**
 * The transition that the on-board has selected from a level transition order (5.10.2.5).
 *
 * @param nidNtc the national system, for level NTC
 * @param border empty for an order to be executed at once
 * @param acknowledgementM how far in rear of the border the driver is asked
 */
public record LevelOrder(
    Level level, int nidNtc, Optional<Location> border, double acknowledgementM) {
  boolean leadsTo(Level other, int otherNtc) {
    return level == other && (level != Level.NTC || nidNtc == otherNtc);
  }
}
