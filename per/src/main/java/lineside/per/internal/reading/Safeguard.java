package lineside.per.internal.reading;

/** A check that a study may switch off, to show that its tests notice. Never on a vehicle. */
public enum Safeguard {
  /** Neighbours and rival lights are weighed; without it the nearest light is the signal's. */
  ASSOCIATION,
  /** A steady aspect must outlast a flash period. */
  FLASHING
}
