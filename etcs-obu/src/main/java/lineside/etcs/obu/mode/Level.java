package lineside.etcs.obu.mode;

/** The application levels, in the order of M_LEVELTR and of the columns of 4.8.3. */
public enum Level {
  L0,
  NTC,
  L1,
  L2,
  L3;

  /** Whether ETCS trackside supervises the train: level 1, 2 or 3. */
  public boolean isEquipped() {
    return this == L1 || usesRbc();
  }

  /** Level 2 or 3. */
  public boolean usesRbc() {
    return this == L2 || this == L3;
  }

  /** The name that railway people use: 0, NTC, 1, 2 or 3. */
  public String label() {
    return this == NTC ? name() : name().substring(1);
  }
}
