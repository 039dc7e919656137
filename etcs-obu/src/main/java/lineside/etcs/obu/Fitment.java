package lineside.etcs.obu;

import java.util.Set;
import lineside.etcs.obu.mode.Level;

/**
 * What an on-board has beside its balise and loop readers, and so which levels it can use
 * (5.10.2.4.1).
 *
 * @param nidEngine its ETCS identity
 * @param terminals how many radio sessions it can hold at once: 0, 1 or 2
 * @param nationalSystems the NID_NTC of each national system on board
 */
public record Fitment(int nidEngine, int terminals, Set<Integer> nationalSystems) {
  /** No radio and no national system: levels 0 and 1. */
  public static final Fitment NONE = new Fitment(0, 0, Set.of());

  /** Checks that the numbers fit their variables. */
  public Fitment {
    nationalSystems = Set.copyOf(nationalSystems);
    if (nidEngine >>> 24 != 0 || terminals < 0 || terminals > 2) {
      throw new IllegalArgumentException(
          "NID_ENGINE is 0 to 16777215 and terminals are 0 to 2, not "
              + nidEngine
              + " and "
              + terminals);
    }
    if (nationalSystems.size() > 31 || nationalSystems.stream().anyMatch(nid -> nid >>> 8 != 0)) {
      throw new IllegalArgumentException("at most 31 national systems, with NID_NTC 0 to 255");
    }
  }

  /** Two terminals, for levels 2 and 3 and radio infill. */
  public static Fitment radio(int nidEngine) {
    return new Fitment(nidEngine, 2, Set.of());
  }

  /** This fitment with another number of terminals. */
  public Fitment withTerminals(int count) {
    return new Fitment(nidEngine, count, nationalSystems);
  }

  /** This fitment with these national systems. */
  public Fitment withNationalSystems(Integer... nidNtcs) {
    return new Fitment(nidEngine, terminals, Set.of(nidNtcs));
  }

  /** Whether it has a terminal. */
  public boolean hasRadio() {
    return terminals > 0;
  }

  /** Whether it can use a level; the NID_NTC counts in level NTC only. */
  public boolean offers(Level level, int nidNtc) {
    return level == Level.NTC ? nationalSystems.contains(nidNtc) : !level.usesRbc() || hasRadio();
  }
}
